using System.Collections;

namespace Streams;

/// <summary>Takes one more element from a traversal whose parts are in <paramref name="operands"/>.</summary>
internal delegate bool Resume<T>(object?[] operands, out T value);

/// <summary>The view that <c>foreach</c> has of a traversal. It closes the traversal at its end.</summary>
internal sealed partial class StreamEnumerator<T> : IEnumerator<T>
{
    private readonly Stepper<T> input;
    private T current = default!;
    private State state;

    // Once the countdown ends, Promote may supply a faster way to do what input.Next does.
    private int countdown;
    private Resume<T>? faster;
    private object?[]? operands;

    public StreamEnumerator(Stepper<T> input)
    {
        this.input = input;
        Begin();
    }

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
        if (faster is not null ? faster(operands!, out current) : Step())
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

    partial void Begin();

    partial void Promote();

    private bool Step()
    {
        var found = input.Next(out current);
        if (--countdown == 0 && found)
        {
            Promote();
        }

        return found;
    }

    private bool Stopped() => state == State.Ended
        ? false
        : throw new InvalidOperationException("An earlier MoveNext failed. To go on past a failing element, use Recover or GetThriter.");
}
