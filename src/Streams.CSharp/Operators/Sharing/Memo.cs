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
    private readonly Traits traits = source.Traits;
    private MemoBlock<T> last = new(start: 0, capacity: 1);
    private Stepper<T>? input;

    // Null while the source may have more; then Ended, Released or the failure.
    private volatile object? outcome;

    /// <summary>How many positions have been read.</summary>
    public long Count { get; private set; }

    /// <summary>That of the source, as far as it has been read.</summary>
    public Loan? Loan { get; private set; }

    public bool HasEnded => outcome == Ended;

    /// <summary>The stream of all positions. Call it before anything is read.</summary>
    public MemoNode<T> TakeStart() => new(this, last, 0, extent, traits);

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
                    _ = StackGuard.HasRoom ? ReadOne() : StackGuard.Call(this, static memo => memo.ReadOne());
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
            if (Advance(input ??= source!.Open(), out var element))
            {
                last.Add(element, ref last);
                (source, Loan) = (null, input.Loan);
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

    private bool Advance(Stepper<T> open, out Thunk<T> element)
    {
        if ((traits & Traits.Ready) != 0)
        {
            return open.NextUnforced(isReady: true, out element);
        }

        var found = open.TryAdvance();
        element = found ? open.DelayedCurrent : default;
        return found;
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
