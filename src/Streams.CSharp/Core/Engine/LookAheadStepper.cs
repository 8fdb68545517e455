using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// The protocol for a stepper that must find its next element to know that there is one. It holds that element
/// apart from the current one, repeats a failure, and closes once: at its end, if nothing needs it by then.
/// </summary>
/// <param name="follows">
/// Whether <see cref="Step"/> only moves the inputs, and leaves the element to <see cref="Compute"/> or <see cref="Suspend"/>.
/// Every reader that forces then does so directly, which takes no thunk and reads an array at the same moment.
/// </param>
internal abstract class LookAheadStepper<T>(bool follows = false) : Stepper<T>
{
    private Thunk<T> current;
    private Thunk<T> ahead;
    private ExceptionDispatchInfo? failure;
    private State state;
    private bool hasCurrent;
    private bool isGiven;
    private bool isReleased;

    // The current element is still where the inputs stand.
    private bool isUntaken;

    private enum State : byte { Idle, Ready, Ended, Failed, Closed }

    public sealed override T Current
    {
        get
        {
            if (isUntaken)
            {
                (current, isUntaken) = (Thunk.Of(Compute()), false);
            }

            return DelayedCurrent.Value;
        }
    }

    public sealed override Thunk<T> DelayedCurrent
    {
        get
        {
            Take();
            isGiven = true;
            return hasCurrent ? Secured(current) : throw Errors.NoCurrent();
        }
    }

    public override bool IsNeeded => !isReleased && base.IsNeeded;

    protected override bool HoldsUnforced => isUntaken || !current.IsEvaluated;

    /// <summary>Whether nothing is held ahead, so that an override of Pull may go straight to its input.</summary>
    protected bool IsIdle => state == State.Idle;

    public sealed override bool HasNext() => state == State.Ready || Look();

    public sealed override bool TryAdvance()
    {
        DropUngiven();
        if (!HasNext())
        {
            return false;
        }

        (current, ahead, hasCurrent, isGiven, isUntaken, state) = (ahead, default, true, false, follows, State.Idle);
        return true;
    }

    public override long Skip(long count)
    {
        var passed = base.Skip(count);
        DropUngiven();
        return passed;
    }

    public sealed override void Dispose()
    {
        (state, ahead) = (State.Closed, default);
        Release();
    }

    public override T Pull(out bool found)
    {
        if (!IsIdle)
        {
            return base.Pull(out found);
        }

        isUntaken = false;
        Leaving();
        if (!(found = Step(out var element)))
        {
            return End(out found);
        }

        return follows ? Compute() : element.Value;
    }

    /// <summary>Finds the next position. It is not called again after false or a failure.</summary>
    protected abstract bool Step(out Thunk<T> element);

    protected abstract void Close();

    /// <summary>For a stepper that follows its inputs: forces the element where they stand.</summary>
    protected virtual T Compute() => throw new UnreachableException();

    /// <summary>Likewise, that element as a thunk.</summary>
    protected virtual Thunk<T> Suspend() => throw new UnreachableException();

    /// <summary>Notes the end, for an override of Pull.</summary>
    protected T End(out bool found)
    {
        (state, found) = (State.Ended, false);
        if (MayClose)
        {
            Release();
        }

        return default!;
    }

    /// <summary>An element that nobody has taken is lost by moving on, and needs nothing more.</summary>
    private void DropUngiven() => (current, isUntaken) = (isGiven ? current : default, false);

    private void Take()
    {
        if (isUntaken)
        {
            (current, isUntaken) = (Suspend(), false);
        }
    }

    private void Leaving()
    {
        Take();
        if (!Secured(current).IsEvaluated)
        {
            Lend();
        }
    }

    private void Release()
    {
        if (!isReleased)
        {
            isReleased = true;
            Close();
        }
    }

    private bool Look()
    {
        if (!IsIdle)
        {
            failure?.Throw();
            return state == State.Ended ? false : throw Errors.Disposed();
        }

        try
        {
            Leaving();
            var found = Step(out ahead);
            (state, failure) = (State.Ready, null);
            if (!found)
            {
                End(out _);
            }

            return found;
        }
        catch (Exception error) when (Fail(error))
        {
            throw;
        }
    }

    private bool Fail(Exception error)
    {
        state = State.Failed;
        return Failure.Record(error, ref failure);
    }
}
