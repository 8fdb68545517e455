using System.Runtime.CompilerServices;

namespace Streams.CompilerServices;

/// <summary>
/// Runs a routine as part of a chain. Each run of yielded elements is a segment, and an inner stream is a link like any other, so
/// recursion is flat and the elements of that stream stay unforced.
/// </summary>
internal sealed class RoutineNode<T>(Routine<T> code) : ChainNode<T>(Extent.Unknown, Depth.Dynamic)
{
    public override Node<T>? Expand(ChainStepper<T> chain) => new Run(code.Copy()).Join(chain);

    /// <summary>It needs a chain only from the first inner stream that may recurse, other than by a tail call of a routine.</summary>
    public override bool Push(Sink<T> sink, long skip)
    {
        if (skip > 0)
        {
            return base.Push(sink, skip);
        }

        using var run = new Run(code.Copy());
        while (run.PushElements(sink))
        {
            var inner = run.TakeInner();
            if (inner is null)
            {
                return true;
            }

            if (inner.Depth.IsDynamic || inner.Depth.IsMemoized)
            {
                var chain = new ChainStepper<T>(inner);
                inner = null;
                if (!run.IsOver)
                {
                    chain.CloseAfter(run);
                    chain.Then(run);
                }

                return PushChain(chain, sink);
            }

            if (!inner.Push(sink, 0))
            {
                return false;
            }

            if (run.IsOver)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Pushes a chain and closes it. The routines in it, such as the body of a <c>use</c>, run at the speed of this one.</summary>
    private static bool PushChain(ChainStepper<T> chain, Sink<T> sink)
    {
        using (chain)
        {
            while (chain.Next(out var element))
            {
                if (!sink.Accept(element) || (chain.Segment is Elements elements && !elements.PushRest(sink)))
                {
                    return false;
                }

                if (chain.IsOnLastSegment)
                {
                    return chain.PushRest(sink);
                }
            }

            return true;
        }
    }

    /// <summary>One traversal. As a node, it stands for all that the routine has yet to give.</summary>
    private sealed class Run(Routine<T>? routine) : ChainNode<T>(Extent.Unknown, Depth.Dynamic), ILease
    {
        // Where on the stack it last found room.
        private nuint checkedAt;

        public bool IsOver => routine is null;

        bool ILease.IsEmpty => IsOver;

        public T Element => Running.Element;

        // The routine itself may close its traversal.
        private Routine<T> Running => routine ?? throw Errors.Disposed();

        public Node<T>? Join(ChainStepper<T> chain)
        {
            chain.CloseAfter(this);
            return Expand(chain);
        }

        public override Node<T>? Expand(ChainStepper<T> chain)
        {
            if (Running.Pause == Pause.Ready && AdvanceGuarded())
            {
                chain.Then(this);
                chain.Adopt(new Elements(this), default);
                return null;
            }

            var inner = TakeInner();
            if (!IsOver)
            {
                chain.Then(this);
            }

            return inner;
        }

        /// <summary>The stream that the routine has stopped at, or null at its end. It lets go of a routine that has no more to do.</summary>
        public Node<T>? TakeInner()
        {
            var (stopped, inner) = (Running, Running.Inner);
            (stopped.Inner, stopped.Pause) = (null, Pause.Ready);
            routine = inner is not null && stopped.HasMore ? stopped : null;
            return inner is null ? null : Input.Of(inner);
        }

        /// <summary>Sends the sink each element up to an inner stream or the end, and gives false if the sink stopped.</summary>
        public bool PushElements(Sink<T> sink)
        {
            while (Advance())
            {
                if (!sink.Accept(Element))
                {
                    return false;
                }
            }

            return true;
        }

        /// <summary>The source of a loop may be another routine, nested to a depth that cannot be counted.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AdvanceGuarded() => StackGuard.HasRoomAgain(ref checkedAt) ? Advance() : StackGuard.Call(this, static run => run.Advance());

        public void Dispose()
        {
            (var open, routine) = (routine?.Loops, null);
            if (open is { Count: > 0 })
            {
                Failure.DisposeAll(open);
            }
        }

        /// <summary>Runs to the next element, through any tail calls, or gives false at an inner stream or the end.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool Advance()
        {
            for (var running = Running; ; routine = running)
            {
                running.Pause = Pause.Ended;
                running.Proceed();
                if (running.Pause == Pause.Element)
                {
                    return true;
                }

                if (running.HasMore || running.Inner is not Routine<T> callee)
                {
                    return false;
                }

                running = callee.Copy();
            }
        }
    }

    /// <summary>The elements from the one that the routine stands on, up to an inner stream or the end.</summary>
    private sealed class Elements(Run run) : LookAheadStepper<T>
    {
        private bool isStarted;

        protected override Loan? FoundLoan => Loan.OfPlain<T>();

        public override T Pull(out bool found)
        {
            if (!IsIdle)
            {
                return base.Pull(out found);
            }

            return (found = Move()) ? run.Element : End(out found);
        }

        public override bool PushRest(Sink<T> sink)
        {
            if (!IsIdle || !isStarted)
            {
                return base.PushRest(sink);
            }

            var goesOn = run.PushElements(sink);
            End(out _);
            return goesOn;
        }

        protected override bool Step(out Thunk<T> element)
        {
            var found = Move();
            element = found ? Thunk.Of(run.Element) : default;
            return found;
        }

        // The routine outlives each of its segments.
        protected override void Close()
        {
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool Move() => isStarted ? run.AdvanceGuarded() : Start();

        private bool Start()
        {
            if (FoundLoan is not null)
            {
                Loan.Announce();
            }

            return isStarted = true;
        }
    }
}
