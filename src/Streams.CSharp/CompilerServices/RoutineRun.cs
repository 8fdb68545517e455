using System.Runtime.CompilerServices;

namespace Streams.CompilerServices;

/// <summary>
/// One traversal of a routine. As a link of a chain, it stands for all that the routine has yet to give: each run of yielded elements
/// is a segment, and an inner stream is a link like any other, so recursion is flat and the elements of that stream stay unforced.
/// </summary>
internal sealed class RoutineRun<T>(Routine<T>? routine) : ChainNode<T>(Extent.Unknown, Depth.Dynamic), ILease
{
    // Where on the stack it last found room.
    private nuint checkedAt;

    public bool IsOver => routine is null;

    bool ILease.IsEmpty => IsOver;

    /// <summary>Whether it has nothing more to give. It may still have scopes to close.</summary>
    public bool HasEnded => routine is null or { Pause: Pause.Ended } or { Pause: Pause.ScopeEnd, HasMore: false };

    public T Element => Running.Element;

    // The routine itself may close its traversal.
    private Routine<T> Running => routine ?? throw Errors.Disposed();

    public override Node<T>? Expand(ChainStepper<T> chain)
    {
        if (Running.Pause == Pause.Ready && AdvanceIn(chain))
        {
            chain.Then(this);
            chain.Adopt(new Elements(this, chain), default);
            return null;
        }

        var (stopped, endsScope) = (Running, Running.Pause == Pause.ScopeEnd);
        var inner = TakeInner();
        if (!IsOver)
        {
            chain.Then(this);
            if (endsScope)
            {
                HandOver(stopped.TakeInnermost());
            }
        }
        else if (stopped.Open is { Count: > 0 } open)
        {
            foreach (var scope in open.Reverse())
            {
                HandOver(scope);
            }
        }

        return inner;

        void HandOver(Opened scope)
        {
            if (scope.Resource is { } resource)
            {
                chain.CloseAfter(resource, scope.At);
            }
        }
    }

    /// <summary>Opens the inner sequence that it has stopped at as one of its own loops, if that is a plain one and not a tail call.</summary>
    public IEnumerator<T>? EnterSequence()
    {
        if (Running is not { Inner: { } sequence, HasMore: true } stopped || !Input.IsOnlyEnumerable(sequence))
        {
            return null;
        }

        (stopped.Inner, stopped.Pause) = (null, Pause.Ready);
        return stopped.EnterLoop(sequence);
    }

    public void LeaveSequence() => Running.LeaveLoop();

    /// <summary>
    /// The inner stream that it has stopped at, if that can be read on its own. Null means that the rest needs a chain: the stream may
    /// recurse or must not be kept alive, or it has to close together with a loop or a scope.
    /// </summary>
    public Node<T>? TakeLeaf()
    {
        if (Running is not { Inner: { } sequence } stopped)
        {
            return null;
        }

        var inner = Input.Of(sequence);
        stopped.Inner = inner;
        var isTied = stopped.Open is { Count: > 0 } && !(stopped.HasMore && inner.IsInMemory);
        return isTied || inner.Depth.IsDynamic || inner.Depth.IsMemoized ? null : TakeInner();
    }

    public ChainStepper<T> AsChain()
    {
        var chain = new ChainStepper<T>(this);
        chain.CloseAfter(this);
        return chain;
    }

    /// <summary>Sends the sink each element up to an inner stream or the end, and gives false if the sink stopped.</summary>
    public bool PushElements(Sink<T> sink)
    {
        while (Advance(isForcing: true))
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
    public bool AdvanceGuarded(bool isForcing) => StackGuard.HasRoomAgain(ref checkedAt) ? Advance(isForcing) : AdvanceElsewhere(isForcing);

    public void Dispose()
    {
        (var open, routine) = (routine?.Open, null);
        if (open is { Count: > 0 })
        {
            var resources = open.Select(static scope => scope.Resource).ToArray();
            open.Clear();
            Failure.DisposeAll(resources);
        }
    }

    /// <summary>The stream that the routine has stopped at, if any. It lets go of a routine that has no more to do.</summary>
    private Node<T>? TakeInner()
    {
        var (stopped, inner) = (Running, Running.Inner);
        routine = stopped.Pause != Pause.Ended && stopped.HasMore ? stopped : null;
        (stopped.Inner, stopped.Pause) = (null, Pause.Ready);
        return inner is null ? null : Input.Of(inner);
    }

    private bool AdvanceIn(ChainStepper<T> chain)
    {
        Running.Advances = chain.Advances;
        return AdvanceGuarded(isForcing: false);
    }

    private bool AdvanceElsewhere(bool isForcing) => StackGuard.Call((Run: this, isForcing), static deep => deep.Run.Advance(deep.isForcing));

    /// <summary>Runs to the next element, through any tail calls, or gives false where it needs its reader.</summary>
    /// <param name="isForcing">Whether the reader has forced all that it was given, so that a scope can close as it ends.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Advance(bool isForcing)
    {
        var running = Running;
        while (true)
        {
            running.Pause = Pause.Ended;
            running.Proceed();
            if (running.Pause == Pause.Element)
            {
                return true;
            }

            if (isForcing && running is { Pause: Pause.ScopeEnd, HasMore: true })
            {
                running.LeaveLoop();
            }
            else if (running is { HasMore: false, Inner: Routine<T> callee, Open: null or { Count: 0 } })
            {
                var next = callee.Copy();
                next.Advances = running.Advances;
                routine = running = next;
            }
            else
            {
                return false;
            }
        }
    }

    /// <summary>The elements from the one that the routine stands on, up to where it needs its chain.</summary>
    internal sealed class Elements(RoutineRun<T> run, ChainStepper<T> chain) : LookAheadStepper<T>
    {
        private bool isStarted;

        protected override Loan? FoundLoan => Loan.OfPlain<T>();

        public override T Pull(out bool found)
        {
            if (!IsIdle)
            {
                return base.Pull(out found);
            }

            return (found = isStarted ? run.AdvanceGuarded(isForcing: true) : Start()) ? run.Element : End(out found);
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
            var found = isStarted ? run.AdvanceIn(chain) : Start();
            element = found ? Thunk.Of(run.Element) : default;
            return found;
        }

        // The routine outlives each of its segments.
        protected override void Close()
        {
        }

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
