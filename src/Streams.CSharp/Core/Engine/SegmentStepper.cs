using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// The protocol for a stepper that reads streams one after another, closing each before it opens the next.
/// The exception is a segment whose last element is current and unforced: that stays open until the stepper moves.
/// The last segment closes at its end only if no element at all may need it.
/// </summary>
internal abstract class SegmentStepper<T> : LazyStepper<T>
{
    // The segment being read: by index if its size is exact, which needs no stepper, and otherwise by stepping.
    private Node<T>? indexed;
    private long next;
    private long count;
    private Stepper<T>? active;

    // Where the current element lives. HasNext may have gone on to a later segment.
    private Node<T>? currentNode;
    private long currentIndex;
    private Stepper<T>? currentStepper;

    private List<IDisposable>? parked;
    private ExceptionDispatchInfo? failure;
    private bool closed;

    /// <summary>Counts advances, to tell what was opened before the current position from what was opened after.</summary>
    public long Advances { get; private set; }

    /// <summary>Whether a segment has been entered that may have a position left.</summary>
    protected bool InSegment => active is not null || next < count;

    /// <summary>The segment being read, if it is stepped.</summary>
    protected Stepper<T>? Active => active;

    /// <summary>Set by a reader whose own current element is unforced and was made from this one's.</summary>
    public bool IsCurrentNeeded { get; set; }

    protected sealed override IDisposable? OtherInput => active;

    protected sealed override bool IsPlain => !Unforced<T>.AreLikely && (currentStepper is null ? currentNode!.IsReady : !currentStepper.IsNeeded);

    /// <summary>Whether no segment follows.</summary>
    public virtual bool IsLastSegment => false;

    public sealed override bool HasNext() => next < count || Find(advance: false);

    public sealed override bool TryAdvance()
    {
        Leave();
        if (next >= count && !Find(advance: true))
        {
            return false;
        }

        if (active is null)
        {
            (currentNode, currentIndex) = (indexed, next++);
        }

        currentStepper = active;
        Advances++;
        return Moved(true);
    }

    public sealed override long Skip(long count)
    {
        Leave();
        var passed = 0L;
        while (passed < count && HasNext())
        {
            passed += SkipInSegment(count - passed);
        }

        return passed;
    }

    public sealed override void Dispose()
    {
        if (!closed)
        {
            var open = Held();
            (closed, count, active, parked) = (true, 0, null, null);
            using (Input)
            {
                if (open is not null)
                {
                    Failure.DisposeAll(open);
                }
            }
        }
    }

    public sealed override T Pull(out bool found)
    {
        while (next >= count)
        {
            Leaving();
            if (parked is not null)
            {
                Leave();
            }

            // An ended segment is asked just once. Asking twice would double the work at each level of nesting.
            if (active is not null && active.Next(out var value))
            {
                found = true;
                return value;
            }

            IsCurrentNeeded = Moved(false);
            if (!NextSegment())
            {
                found = false;
                return default!;
            }
        }

        found = true;
        return indexed!.ValueAt(next++);
    }

    /// <summary>Makes <paramref name="segment"/> the one being read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Enter(Node<T> segment)
    {
        if (segment.Extent.IsExact && !segment.Depth.Shares)
        {
            (indexed, next, count) = (segment, 0, segment.Extent.Size);
        }
        else
        {
            Enter(segment.OpenInner());
        }
    }

    protected void Enter(Stepper<T> segment)
    {
        (indexed, active) = (null, segment);
        if (IsPinned)
        {
            segment.Pin();
        }
    }

    /// <summary>Takes over the segment that <paramref name="other"/> is reading.</summary>
    protected void TakeSegment(SegmentStepper<T> other)
    {
        (indexed, next, count, active) = (other.indexed, other.next, other.count, other.active);
        if (IsPinned || other.IsNeeded)
        {
            Lend();
            active?.Pin();
        }

        if (other.InputLoan is not null)
        {
            Loan.Announce();
        }

        (other.active, Advances) = (null, Math.Max(Advances, other.Advances));
    }

    /// <summary>Enters the next segment, or gives false if there is none.</summary>
    protected abstract bool OpenSegment();

    /// <summary>What is open besides the input, innermost first; null if nothing is.</summary>
    protected virtual List<IDisposable?>? Held() => parked is null && active is null ? null : [active, .. parked ?? []];

    protected long SkipInSegment(long wanted)
    {
        if (active is not null)
        {
            return active.Skip(wanted);
        }

        var passed = Math.Min(wanted, count - next);
        next += passed;
        return passed;
    }

    protected void Retire(IDisposable resource, bool holdsCurrent)
    {
        if (holdsCurrent && (IsCurrentNeeded || (IsPinned ? IsPending : !TrySettle())))
        {
            (parked ??= []).Add(resource);
        }
        else
        {
            resource.Dispose();
        }
    }

    protected sealed override T Compute() => currentStepper is null ? currentNode!.ValueAt(currentIndex) : currentStepper.Current;

    protected sealed override Thunk<T> Suspend() => currentStepper is null ? currentNode!.At(currentIndex, null) : currentStepper.DelayedCurrent;

    private void Leave()
    {
        Leaving();
        IsCurrentNeeded = Moved(false);
        if (parked is { } finished)
        {
            parked = null;
            Failure.DisposeAll(finished);
        }
    }

    /// <summary>Reaches a segment that has a position left. If it is a stepped one, it may advance on it too.</summary>
    private bool Find(bool advance)
    {
        failure?.Throw();
        try
        {
            var found = true;
            while (found && next >= count && !(active is not null && (advance ? active.TryAdvance() : active.HasNext())))
            {
                found = NextSegment();
            }

            failure = null;
            return found;
        }
        catch (Exception error) when (Failure.Record(error, ref failure))
        {
            throw;
        }
    }

    private bool NextSegment()
    {
        if (active is { } ended && !IsLastSegment)
        {
            active = null;
            Retire(ended, holdsCurrent: ended == currentStepper);
        }

        if (closed)
        {
            throw Errors.Disposed();
        }

        // The input may end now, while the current element still needs it.
        if (IsPending && !TrySecure() && !IsPinned && !TrySettle())
        {
            Lend();
        }

        if (OpenSegment())
        {
            return true;
        }

        if (IsLastSegment && parked is null && MayClose && Held() is { } open)
        {
            active = null;
            Failure.DisposeAll(open);
        }

        return false;
    }
}
