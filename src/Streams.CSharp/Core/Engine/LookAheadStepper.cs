using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// The protocol for a stepper that must find its next element to know that there is one. It holds that element
/// apart from the current one, repeats a failure, and closes once: at its end, if nothing needs it by then.
/// </summary>
internal abstract class LookAheadStepper<T> : Stepper<T>
{
    private Thunk<T> current;
    private Thunk<T> ahead;
    private ExceptionDispatchInfo? failure;
    private State state;
    private bool hasCurrent;
    private bool isGiven;
    private bool isReleased;

    private enum State : byte { Idle, Ready, Ended, Failed, Closed }

    public sealed override T Current => DelayedCurrent.Value;

    public sealed override Thunk<T> DelayedCurrent
    {
        get
        {
            isGiven = true;
            return hasCurrent ? current : throw Errors.NoCurrent();
        }
    }

    public override bool IsNeeded => !isReleased && base.IsNeeded;

    protected override bool HoldsUnforced => !current.IsEvaluated;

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

        (current, ahead, hasCurrent, isGiven, state) = (ahead, default, true, false, State.Idle);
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

        Leaving();
        return (found = Step(out var element)) ? element.Value : End(out found);
    }

    /// <summary>Finds the next position. It is not called again after false or a failure.</summary>
    protected abstract bool Step(out Thunk<T> element);

    protected abstract void Close();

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
    private void DropUngiven() => current = isGiven ? current : default;

    private void Leaving()
    {
        if (!current.IsEvaluated)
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
