using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// Reads one traversal of a source into a linked list of blocks, a position at a time, for any number of readers.
/// It refers only to the last block, so the earlier ones live just as long as some reader can reach them.
/// </summary>
internal sealed class Memo<T>(Node<T>? source, bool closesAtEnd) : Gate
{
    private static readonly object Ended = new();
    private static readonly object Released = new();

    private readonly Extent extent = source!.Extent.Unsized;
    private MemoBlock<T> last = new(1);
    private Stepper<T>? input;

    // Null while the source may have more; then Ended, Released or the failure.
    private volatile object? outcome;

    /// <summary>How many positions have been read.</summary>
    public long Count { get; private set; }

    public bool HasEnded => outcome == Ended;

    /// <summary>The stream of all positions. Call it before anything is read.</summary>
    public MemoNode<T> TakeStart() => new(this, last, 0, extent);

    /// <summary>Makes a position available, moving to the next block if need be. False means that the stream ends there.</summary>
    public bool Reach(ref MemoBlock<T> block, ref int index)
    {
        while (true)
        {
            var (stamp, stop) = (Stamp, outcome);
            if (MemoBlock<T>.IsCached(ref block, ref index))
            {
                return true;
            }

            if (stop is not null)
            {
                (stop as ExceptionDispatchInfo)?.Throw();
                return false;
            }

            if (TryEnter(stamp))
            {
                try
                {
                    StackGuard.Call(this, static memo => memo.ReadOne());
                }
                finally
                {
                    Exit();
                }
            }
        }
    }

    /// <summary>Closes the source. Readers then find an end after the cached positions.</summary>
    public void Release()
    {
        while (!TryEnter(Stamp))
        {
        }

        try
        {
            outcome ??= Released;
            CloseInput();
        }
        finally
        {
            Exit();
        }
    }

    private bool ReadOne()
    {
        object stop;
        try
        {
            if ((input ??= source!.Open()).TryAdvance())
            {
                last.Add(input.DelayedCurrent, ref last);
                source = null;
                Count++;
                return true;
            }

            stop = Ended;
            if (closesAtEnd)
            {
                CloseInput();
            }
        }
        catch (Exception error)
        {
            stop = Failure.Capture(error);
        }

        if (source is not null && stop is ExceptionDispatchInfo early && !Failure.IsOutcome(early.SourceException))
        {
            // Nothing has been read, so a caller with more stack can start afresh.
            CloseInput();
            early.Throw();
        }

        (outcome, source) = (stop, null);
        if (stop != Ended)
        {
            CloseInput();
        }

        return false;
    }

    private void CloseInput()
    {
        if (input is { } open)
        {
            input = null;
            StackGuard.Dispose(open);
        }
    }
}

/// <summary>A run of cached positions. One thread appends, and readers need no lock.</summary>
internal sealed class MemoBlock<T>(int capacity)
{
    // A block keeps all its elements alive, so blocks of references stay small.
    private static readonly int MaxCapacity = RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? 32 : 1024;

    private volatile int filled;
    private volatile MemoBlock<T>? next;

    public T[] Values { get; } = new T[capacity];

    /// <summary>The elements that were unforced when they were read; null if there have been none.</summary>
    public Suspension<T>?[]? Cells { get; private set; }

    public int Filled => filled;

    public Thunk<T> this[int index] => Cells?[index] is { } cell ? new(cell) : Thunk.Of(Values[index]);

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
            (last = new(Math.Min(2 * at, MaxCapacity))).Add(element, ref last);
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
