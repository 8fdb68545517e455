using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The protocol for a stepper that can move without touching its element. It computes the element at most once a
/// position, and allocates a thunk only if one is asked for.
/// </summary>
internal abstract class LazyStepper<T> : Stepper<T>
{
    private Thunk<T> element;
    private State state;

    private enum State : byte { Nowhere, Untouched, Held }

    public sealed override T Current => state == State.Untouched ? ComputeOnce() : DelayedCurrent.Value;

    public sealed override Thunk<T> DelayedCurrent
    {
        get
        {
            if (state == State.Untouched)
            {
                Hold(Secured(Suspend()));
            }

            return state == State.Held ? element : throw Errors.NoCurrent();
        }
    }

    /// <summary>Whether there is a current element that may still be computed.</summary>
    protected bool IsPending => state == State.Untouched || (state == State.Held && !element.IsEvaluated);

    protected override bool HoldsUnforced => !TrySettle();

    /// <summary>Whether the untouched current element is known to be a value already, so that taking it runs nothing.</summary>
    protected virtual bool IsPlain => false;

    /// <summary>Computes the current element.</summary>
    protected abstract T Compute();

    /// <summary>The current element as a thunk that does not depend on where this stepper is.</summary>
    protected abstract Thunk<T> Suspend();

    /// <summary>Forgets the last element, and notes whether the stepper now stands on a new one.</summary>
    protected bool Moved(bool onElement)
    {
        (element, state) = (default, onElement ? State.Untouched : State.Nowhere);
        return onElement;
    }

    /// <summary>Call it before asking an input whether it has more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Looking()
    {
        if (IsPending && !TrySecure())
        {
            Lend();
        }
    }

    /// <summary>Call it before moving an input. An untouched element is lost by that, but a thunk is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Leaving()
    {
        if (state == State.Held && !element.IsEvaluated)
        {
            Lend();
        }
    }

    /// <summary>Computes a pending element if it may read a borrowed row, and says whether it did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool TrySecure() => InputLoan is { IsOpen: true } && DelayedCurrent.IsEvaluated;

    /// <summary>Takes the current element if it is a value, and says whether it now needs nothing.</summary>
    protected bool TrySettle()
    {
        if (state == State.Untouched && IsPlain)
        {
            Hold(Suspend());
        }

        return !IsPending;
    }

    private void Hold(Thunk<T> thunk) => (element, state) = (thunk, State.Held);

    private T ComputeOnce()
    {
        try
        {
            var value = Compute();
            Hold(Thunk.Of(value));
            return value;
        }
        catch (Exception error) when (HoldFailure(error))
        {
            throw;
        }
    }

    private bool HoldFailure(Exception error)
    {
        if (Failure.IsOutcome(error))
        {
            Hold(Thunk.Failed<T>(error));
        }

        return false;
    }
}
