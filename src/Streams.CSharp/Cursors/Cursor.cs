using System.Diagnostics;

namespace Streams;

/// <summary>
/// Stands between two elements and moves both ways. It starts before the first, and is for one thread at a time.
/// <c>ToCursor</c> gives one for any stream; to write your own, override <see cref="CountUpTo"/> and <see cref="DelayedAt"/>.
/// </summary>
public abstract class Cursor<T> : IDisposable
{
    private long position;

    /// <summary>The number of elements behind the cursor. Setting it moves the cursor, and computes no element.</summary>
    /// <exception cref="NoSuchElementException">The stream has no such place. The cursor stays where it was.</exception>
    public long Position
    {
        get => position;
        set => position = value >= 0 && CountUpTo(value) == value
            ? value
            : throw new NoSuchElementException($"Position {Display.Plain(value)} is past an end. SetToBegin and SetToEnd go to the ends.");
    }

    /// <summary>Whether there is no element behind.</summary>
    public bool AtBeginning => position == 0;

    /// <summary>Whether there is no element ahead.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public bool AtEnd => CountAhead(1) == 0;

    /// <summary>The element just behind, which <see cref="Backward"/> would give.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public Maybe<T> Current => AtBeginning ? default : Maybe.Some(DelayedAt(position - 1).Value);

    /// <summary>The element just ahead, which <see cref="Forward"/> would give.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public Maybe<T> Peek => AtEnd ? default : Maybe.Some(DelayedAt(position).Value);

    /// <summary>The elements on both sides.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public (Maybe<T> Current, Maybe<T> Peek) CurrentEdge => (Current, Peek);

    private protected virtual bool IsEndless => false;

    /// <summary>Moves over the element ahead, and gives it. If that element throws, the cursor has still moved.</summary>
    /// <exception cref="NoSuchElementException">The cursor is at the end.</exception>
    public T Forward() => AtEnd
        ? throw new NoSuchElementException("Forward was called at the end of the stream. Check AtEnd first.")
        : DelayedAt(position++).Value;

    /// <summary>Moves back over the element behind, and gives it. If that element throws, the cursor has still moved.</summary>
    /// <exception cref="NoSuchElementException">The cursor is at the beginning.</exception>
    public T Backward() => AtBeginning
        ? throw new NoSuchElementException("Backward was called at the beginning of the stream. Check AtBeginning first.")
        : DelayedAt(--position).Value;

    /// <summary>Moves to before the first element.</summary>
    public void SetToBegin() => Position = 0;

    /// <summary>Moves to after the last element, and computes none.</summary>
    /// <exception cref="EndlessStreamException">The stream is known to be endless.</exception>
    public void SetToEnd() => position = IsEndless ? throw Errors.Endless(nameof(SetToEnd)) : CountUpTo(long.MaxValue);

    /// <summary>The next <paramref name="count"/> elements, or as many as there are, unforced. The cursor does not move.</summary>
    public IStream<T> Preview(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var available = (int)CountAhead(count);
        var ahead = new GroupBuffer<T>(available, available);
        while (ahead.Count < available)
        {
            ahead.Add(DelayedAt(position + ahead.Count));
        }

        return ahead.Snapshot();
    }

    /// <summary>Moves forward until it has passed an element that passes a test, and gives that; or else stops at the end.</summary>
    public Maybe<T> MoveForwardUntil(Func<T, bool> predicate) => MoveUntil(predicate, forward: true);

    /// <summary>Moves back until it has passed an element that passes a test, and gives that; or else stops at the beginning.</summary>
    public Maybe<T> MoveBackwardUntil(Func<T, bool> predicate) => MoveUntil(predicate, forward: false);

    /// <summary>Closes what this cursor opened. The default does nothing.</summary>
    public virtual void Dispose()
    {
    }

    /// <summary>The number of elements, or <paramref name="limit"/> if that is less. It should look no further than the limit.</summary>
    protected abstract long CountUpTo(long limit);

    /// <summary>The element at an index that <see cref="CountUpTo"/> has shown to exist. <c>Thunk.Of</c> wraps a plain value.</summary>
    protected abstract Thunk<T> DelayedAt(long index);

    private long CountAhead(int limit) => CountUpTo(position + Math.Min(limit, long.MaxValue - position)) - position;

    private Maybe<T> MoveUntil(Func<T, bool> predicate, bool forward)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        while (!(forward ? AtEnd : AtBeginning))
        {
            var element = forward ? Forward() : Backward();
            if (predicate(element))
            {
                return Maybe.Some(element);
            }
        }

        return default;
    }
}
