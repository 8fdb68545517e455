namespace Streams;

/// <summary>
/// One traversal of a stream. Moving and reading are separate messages, so an element can be passed without
/// being computed. A thriter is for one thread at a time.
/// </summary>
public abstract class Thriter<T> : IDisposable
{
    /// <summary>
    /// The element at this position, computed at most once. If it throws, the thriter can still advance.
    /// </summary>
    /// <exception cref="InvalidOperationException">The thriter has not advanced yet.</exception>
    public abstract T Current { get; }

    /// <summary>
    /// The element at this position as a thunk that shares its one computation with <see cref="Current"/> and
    /// stays valid after the thriter moves on. The default computes <see cref="Current"/> now and wraps the
    /// value or the failure; override it to keep costly elements lazy under operators that hold on to them.
    /// </summary>
    public virtual Thunk<T> DelayedCurrent
    {
        get
        {
            try
            {
                return Thunk.Of(Current);
            }
            catch (Exception error) when (Failure.IsOutcome(error))
            {
                return Thunk.Failed<T>(error);
            }
        }
    }

    /// <summary>Whether there is another position. It can be repeated, and never changes <see cref="Current"/>.</summary>
    public abstract bool HasNext();

    /// <summary>Moves to the next position without computing its element. It needs no <see cref="HasNext"/> first.</summary>
    /// <exception cref="NoSuchElementException">There is no next position.</exception>
    public abstract void AdvanceNext();

    /// <summary>Moves to the next position and gives its element, unforced.</summary>
    /// <exception cref="NoSuchElementException">There is no next position.</exception>
    public Thunk<T> DelayedNext()
    {
        AdvanceNext();
        return DelayedCurrent;
    }

    /// <summary>Closes what this traversal opened. The default does nothing.</summary>
    public virtual void Dispose()
    {
    }
}
