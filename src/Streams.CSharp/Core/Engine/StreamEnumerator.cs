using System.Collections;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The view that <c>foreach</c> has of a traversal. It closes the traversal at its end. It is one class in every tier, because the JIT
/// specialises a caller's loop for the class that it sees first, long before there is compiled code.
/// </summary>
internal sealed class StreamEnumerator<T> : IEnumerator<T>
{
    private readonly Stepper<T>? input;
    private CompiledPull<T>? compiled;
    private T current = default!;
    private int leftInStretch;
    private State state;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StreamEnumerator(Node<T> source)
    {
        if (!source.Depth.IsMemoized && Tiers.TryStart(source) is { } started)
        {
            compiled = started;
        }
        else
        {
            (input, leftInStretch) = (source.OpenForcing(), Bulk.Stretch);
        }
    }

    private enum State : byte { Ready, Moving, Ended }

    public T Current => current;

    object? IEnumerator.Current => Current;

    public bool MoveNext()
    {
        if (state != State.Ready)
        {
            return Stopped();
        }

        // An exception leaves the state at Moving, which costs less than a handler.
        state = State.Moving;
        var element = compiled is not null ? compiled.Pull(out var found)
            : --leftInStretch >= 0 ? input!.Pull(out found)
            : PullAfterStretch(out found);
        if (found && state == State.Moving)
        {
            (current, state) = (element, State.Ready);
            return true;
        }

        return End();
    }

    public void Reset() => throw new NotSupportedException("A traversal cannot be reset. Call GetEnumerator again.");

    public void Dispose()
    {
        if (state != State.Ended)
        {
            state = State.Ended;
            using (input)
            {
                compiled?.Close();
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T PullAfterStretch(out bool found)
    {
        (compiled, leftInStretch) = (Tiers.TryStart(input!.Rest()), Bulk.Stretch);
        return compiled is not null ? compiled.Pull(out found) : input.Pull(out found);
    }

    private bool End()
    {
        if (state == State.Ended)
        {
            throw Errors.Disposed();
        }

        Dispose();
        return false;
    }

    private bool Stopped() => state == State.Ended
        ? false
        : throw new InvalidOperationException("An earlier MoveNext failed. To go on past a failing element, use Recover or GetThriter.");
}
