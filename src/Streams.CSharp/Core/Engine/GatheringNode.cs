namespace Streams;

/// <summary>An operator that reads all its input at its first step, and then gives what it holds.</summary>
internal abstract class GatheringNode<TSource, T>(Node<TSource> source, Traits traits)
    : StageNode<TSource, T>(source, source.Extent.Cut, source.Depth.Deeper, traits, default)
{
    /// <summary>Whether what it gathers is all plain values.</summary>
    public bool GathersValues => IsReady;

    // The node lives for as long as the gathering takes, so it must not refer to a memoized input.
    public sealed override Stepper<T> Open() => new GatheringStepper(Depth.IsMemoized ? Over(Source.Opened()) : this);

    public sealed override bool Push(Sink<T> sink, long skip)
    {
        using var held = Gather(skip);
        return held.Push(sink, skip);
    }

    public sealed override T[] Collect()
    {
        if (Depth.IsMemoized)
        {
            return base.Collect();
        }

        using var held = Gather(0);
        return held.ToArray();
    }

    /// <summary>Runs the input. The first <paramref name="skip"/> positions will not be read, and may be omitted.</summary>
    public abstract Held<T> Gather(long skip);

    /// <summary>The same operator over another input.</summary>
    public abstract GatheringNode<TSource, T> Over(Node<TSource> other);

    private sealed class GatheringStepper(GatheringNode<TSource, T>? node) : LookAheadStepper<T>
    {
        private Held<T>? held;
        private int next;

        protected override bool HoldsUnforced => held is { IsNeeded: true };

        public override long Skip(long count)
        {
            if (!IsIdle || count == 0)
            {
                return base.Skip(count);
            }

            var omitted = held is null ? Gather(count).Omitted : 0;
            var passed = (int)Math.Min(count - omitted, held!.Count - next);
            next += passed;
            return omitted + passed;
        }

        protected override bool Step(out Thunk<T> element)
        {
            var all = held ?? Gather(0);
            var found = next < all.Count;
            element = found ? all[next++] : default;
            return found;
        }

        protected override void Close()
        {
            node = null;
            held?.Dispose();
        }

        private Held<T> Gather(long skip)
        {
            var gathering = node!;
            held = StackGuard.HasRoom ? gathering.Gather(skip) : StackGuard.Call(skip, gathering.Gather);
            if (node is null)
            {
                // A function of the user's has closed this traversal meanwhile.
                held.Dispose();
                throw Errors.Disposed();
            }

            node = null;
            return held;
        }
    }
}
