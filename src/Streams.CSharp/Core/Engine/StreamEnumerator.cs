using System.Collections;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The view that <c>foreach</c> has of a traversal. It closes the traversal at its end. The members that are public beyond its
/// interfaces are for the classes that derive from it, here and in compiled code.
/// </summary>
internal abstract class StreamEnumerator<T> : IEnumerator<T>
{
    // An exception leaves this at Moving, which costs less than a handler.
    private State state;

    private enum State : byte { Ready, Moving, Ended }

    public T Current { get; private set; } = default!;

    object? IEnumerator.Current => Current;

    public static StreamEnumerator<T> Over(Node<T> source)
    {
        var node = source.Entered();
        return (node.Depth.IsMemoized ? null : Tiers.TryEnumerate(node)) ?? new Stepping(node.Open());
    }

    public abstract bool MoveNext();

    public void Reset() => throw new NotSupportedException("A traversal cannot be reset. Call GetEnumerator again.");

    public void Dispose()
    {
        if (state != State.Ended)
        {
            state = State.Ended;
            Close();
        }
    }

    /// <summary>Sets compiled code up for a node and gives this, or null if the code is for another pipeline.</summary>
    public virtual object? Begin(object source) => null;

    public abstract void Close();

    /// <summary>How <see cref="MoveNext"/> begins. After false it gives <see cref="Stopped"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool StartMove()
    {
        if (state != State.Ready)
        {
            return false;
        }

        state = State.Moving;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Yield(T element)
    {
        (Current, state) = (element, State.Ready);
        return true;
    }

    public bool Stopped() => state == State.Ended
        ? false
        : throw new InvalidOperationException("An earlier MoveNext failed. To go on past a failing element, use Recover or GetThriter.");

    private sealed class Stepping(Stepper<T> input) : StreamEnumerator<T>
    {
        private int leftInStretch = Bulk.Stretch;
        private StreamEnumerator<T>? compiled;

        public override bool MoveNext()
        {
            if (StartMove())
            {
                var element = --leftInStretch >= 0 ? input.Pull(out var found) : PullAfterStretch(out found);
                if (found)
                {
                    return Yield(element);
                }

                Dispose();
            }

            return Stopped();
        }

        public override void Close()
        {
            using (input)
            {
                compiled?.Dispose();
            }
        }

        private T PullAfterStretch(out bool found)
        {
            compiled ??= Tiers.TryEnumerate(input.Rest());
            if (compiled is null)
            {
                leftInStretch = Bulk.Stretch;
                return input.Pull(out found);
            }

            leftInStretch = 0;
            found = compiled.MoveNext();
            return compiled.Current;
        }
    }
}
