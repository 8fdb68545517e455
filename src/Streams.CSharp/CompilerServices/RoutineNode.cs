using System.Runtime.CompilerServices;

namespace Streams.CompilerServices;

/// <summary>A routine as a stream. A reader that forces everything does without a chain for as long as it can.</summary>
internal sealed class RoutineNode<T>(Routine<T> code) : ChainNode<T>(Extent.Unknown, Depth.Dynamic)
{
    public override Node<T>? Expand(ChainStepper<T> chain)
    {
        var run = new RoutineRun<T>(code.Copy());
        chain.CloseAfter(run);
        return run.Expand(chain);
    }

    public override Stepper<T> OpenForcing() => new Forcing(new(code.Copy()));

    public override bool Push(Sink<T> sink, long skip)
    {
        if (skip > 0)
        {
            return base.Push(sink, skip);
        }

        using var run = new RoutineRun<T>(code.Copy());
        while (!run.IsOver)
        {
            if (!run.PushElements(sink))
            {
                return false;
            }

            if (run.HasEnded)
            {
                break;
            }

            if (run.EnterSequence() is { } items)
            {
                while (items.MoveNext())
                {
                    if (!sink.Accept(items.Current))
                    {
                        return false;
                    }
                }

                run.LeaveSequence();
            }
            else if (run.TakeLeaf() is not { } leaf)
            {
                return PushChain(run.AsChain(), sink);
            }
            else if (!leaf.Push(sink, 0))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Pushes a chain and closes it. The routines in it run at the speed of this one.</summary>
    private static bool PushChain(ChainStepper<T> chain, Sink<T> sink)
    {
        using (chain)
        {
            while (chain.Next(out var element))
            {
                if (!sink.Accept(element) || (chain.Segment is RoutineRun<T>.Elements elements && !elements.PushRest(sink)))
                {
                    return false;
                }

                if (chain.IsLastSegment)
                {
                    return chain.PushRest(sink);
                }
            }

            return true;
        }
    }

    private sealed class Forcing(RoutineRun<T> run) : LookAheadStepper<T>
    {
        // At most one is open: a plain inner sequence, or else an inner stream or a chain of all the rest.
        private IEnumerator<T>? items;
        private Stepper<T>? inner;
        private nuint checkedAt;

        public override T Pull(out bool found)
        {
            while (true)
            {
                if (items is { } plain)
                {
                    if (found = StackGuard.HasRoomAgain(ref checkedAt) ? plain.MoveNext() : StackGuard.MoveNext(plain))
                    {
                        return plain.Current;
                    }
                }
                else if (inner is not null)
                {
                    var element = inner.Pull(out found);
                    if (found)
                    {
                        return element;
                    }
                }
                else if (found = run.AdvanceGuarded(isForcing: true))
                {
                    return run.Element;
                }

                if (!Switch())
                {
                    return default!;
                }
            }
        }

        protected override bool Step(out Thunk<T> element)
        {
            element = Thunk.Of(Pull(out var found));
            return found;
        }

        protected override void Close() => Failure.DisposeAll([inner, run]);

        /// <summary>Goes into what the routine has stopped at, or back from that, and gives false at the end.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        private bool Switch()
        {
            if (items is not null)
            {
                items = null;
                run.LeaveSequence();
            }
            else if (inner is { } ended)
            {
                inner = null;
                ended.Dispose();
            }
            else if (run.HasEnded)
            {
                run.Dispose();
            }
            else
            {
                items = run.EnterSequence();
                inner = items is null ? run.TakeLeaf()?.OpenInner() ?? run.AsChain() : null;
                return true;
            }

            return !run.IsOver;
        }
    }
}
