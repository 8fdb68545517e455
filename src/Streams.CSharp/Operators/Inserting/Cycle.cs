namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Repeats the stream for ever, reading it once. The cycle of an empty stream is empty.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Cycle().Take(5) // [1, 2, 1, 2, 1]</code></example>
    public static IStream<T> Cycle<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return node.Extent.IsEndless || node.IsAlwaysEmpty ? node : new CycleNode<T>(node);
    }

    /// <summary>This stream, then for ever <paramref name="next"/> of all the elements so far.</summary>
    /// <remarks>Forces everything. Memory: everything so far. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 1).Extend(all => all[^1] + all[^2]).Get(19) // 4181</code></example>
    public static IStream<T> Extend<T>(this IStream<T> source, Func<IReadOnlyList<T>, T> next)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(next);
        return Walk.Over(node, Extent.Endless, input => Steps(input, next));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, Func<IReadOnlyList<T>, T> next)
        {
            // Only ever appended to, so a view that the function keeps does not change.
            var all = new T[4];
            for (var count = 0; ; count++)
            {
                var element = input.Next(out var value) ? value : next(new ArraySegment<T>(all, 0, count));
                if (count == all.Length)
                {
                    Array.Resize(ref all, checked(2 * count));
                }

                yield return Thunk.Of(all[count] = element);
            }
        }
    }

    private sealed class CycleNode<T>(Node<T> source)
        : Node<T>(ExtentOf(source), source.Depth.Deeper.Sharing)
    {
        public override long ListSizes => source.Extent.IsResizable ? source.ListSizes : 0;

        public override bool IsEndless => source.KnownEmpty == false;

        public override bool? KnownEmpty => source.Extent.IsResizable ? null : source.KnownEmpty;

        // The cycle of a list has no extent that seeks, since it may be empty or endless. Its traversals still do.
        public override Stepper<T> Open()
        {
            var rounds = Walk.Over(source, Extent, Steps).Open();
            return source.Extent.CanSeek
                ? new SeekingStepper<T>(rounds, new IndexStepper<T>(this, source.Length == 0 ? 0 : long.MaxValue, source.Extent.IsResizable))
                : rounds;
        }

        public override T ValueAt(long index) => source.ValueAt(index % source.Length);

        public override Thunk<T> At(long index, Trail? trail) => (trail ?? new()).InAnyOrder.ShelfFor(source, 0)[index % source.Length];

        private static Extent ExtentOf(Node<T> source) =>
            source.Extent.IsExact ? Extent.EndlessIndexed
            : !source.Extent.IsResizable && source.KnownEmpty == false ? Extent.Endless
            : Extent.Unknown;

        private static IEnumerator<Thunk<T>> Steps(Stepper<T> input)
        {
            var seen = new List<Thunk<T>>();
            while (input.TryAdvance())
            {
                seen.Add(input.DelayedCurrent);
                yield return seen[^1];
            }

            for (var i = 0; seen.Count > 0; i = (i + 1) % seen.Count)
            {
                yield return seen[i];
            }
        }
    }
}
