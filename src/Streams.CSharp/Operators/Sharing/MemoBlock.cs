using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>A run of cached positions. One thread appends, and readers need no lock.</summary>
/// <param name="start">The position of its first element in the whole stream.</param>
/// <param name="capacity">Twice that of the block before it, up to a limit.</param>
internal sealed class MemoBlock<T>(long start, int capacity)
{
    // A block keeps all its elements alive, so blocks of references stay small.
    private static int MaxCapacity => RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? 32 : 1024;

    private volatile int filled;
    private volatile MemoBlock<T>? next;

    public T[] Values { get; } = new T[capacity];

    /// <summary>The elements that were unforced when they were read; null if there have been none.</summary>
    public Suspension<T>?[]? Cells { get; private set; }

    public long Start => start;

    public int Filled => filled;

    public MemoBlock<T>? Next => next;

    public Thunk<T> this[int index] => Cells?[index] is { } cell ? new(cell) : Thunk.Of(Values[index]);

    /// <summary>How many blocks come before the one that has a position.</summary>
    public static long NumberOf(long position) => position < MaxCapacity
        ? long.Log2(position + 1)
        : long.Log2(MaxCapacity) + ((position + 1 - MaxCapacity) / MaxCapacity);

    /// <summary>Whether a position is cached. One just past a block's end is moved to the next block.</summary>
    public static bool IsCached(ref MemoBlock<T> block, ref int index)
    {
        if (index == block.Values.Length && block.next is { } following)
        {
            (block, index) = (following, 0);
        }

        return index < block.filled;
    }

    public void Add(Thunk<T> element, ref MemoBlock<T> last)
    {
        var at = filled;
        if (at == Values.Length)
        {
            (last = new(start + at, Math.Min(2 * at, MaxCapacity))).Add(element, ref last);
            next = last;
            return;
        }

        if (element.Cell is { HasValue: false } cell)
        {
            (Cells ??= new Suspension<T>?[Values.Length])[at] = cell;
        }
        else
        {
            Values[at] = element.Value;
        }

        filled = at + 1;
    }
}

/// <summary>
/// The blocks from some block on, by number, so that finding a cached position takes constant time. It belongs to a stream that can
/// reach them all anyway. It never changes once it is shared: a longer one takes its place.
/// </summary>
internal sealed class MemoIndex<T>(MemoBlock<T>[] blocks, int count)
{
    /// <summary>The block that has a position, or else the last that there is yet.</summary>
    public static MemoBlock<T> Find(ref MemoIndex<T>? index, MemoBlock<T> first, long position)
    {
        var wanted = MemoBlock<T>.NumberOf(position) - MemoBlock<T>.NumberOf(first.Start);
        if (wanted <= 1)
        {
            return wanted == 0 ? first : first.Next ?? first;
        }

        var known = Volatile.Read(ref index) ?? new([first], 1);
        if (wanted >= known.Count && known.Last.Next is not null)
        {
            Volatile.Write(ref index, known = known.Extended(wanted));
        }

        return known[(int)Math.Min(wanted, known.Count - 1)];
    }

    private int Count => count;

    private MemoBlock<T> Last => blocks[count - 1];

    private MemoBlock<T> this[int number] => blocks[number];

    // Threads that extend the same array at once write the same blocks to the same places.
    private MemoIndex<T> Extended(long wanted)
    {
        var (longer, length) = (blocks, count);
        for (var next = Last.Next; next is not null && length <= wanted; next = next.Next)
        {
            if (length == longer.Length)
            {
                Array.Resize(ref longer, 2 * length);
            }

            longer[length++] = next;
        }

        return new(longer, length);
    }
}
