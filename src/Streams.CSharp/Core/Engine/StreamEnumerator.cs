using System.Collections;

namespace Streams;

/// <summary>The view that <c>foreach</c> has of a traversal. It closes the traversal at its end.</summary>
internal sealed class StreamEnumerator<T>(Stepper<T> input) : IEnumerator<T>
{
    private T current = default!;
    private State state;

    private enum State : byte { Ready, Moving, Ended }

    public T Current => current;

    object? IEnumerator.Current => current;

    public bool MoveNext()
    {
        if (state != State.Ready)
        {
            return Stopped();
        }

        // An exception leaves the state at Moving, which costs less than a handler.
        state = State.Moving;
        if (input.Next(out current))
        {
            state = State.Ready;
            return true;
        }

        Dispose();
        return false;
    }

    public void Reset() => throw new NotSupportedException("A traversal cannot be reset. Call GetEnumerator again.");

    public void Dispose()
    {
        if (state != State.Ended)
        {
            state = State.Ended;
            input.Dispose();
        }
    }

    private bool Stopped() => state == State.Ended
        ? false
        : throw new InvalidOperationException("An earlier MoveNext failed. To go on past a failing element, use Recover or GetThriter.");
}
