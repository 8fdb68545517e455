using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Streams;

/// <summary>A bounded channel with one writer, for threads that block.</summary>
/// <param name="capacity">How many items may wait to be read.</param>
/// <param name="patience">
/// For how many milliseconds a reader that finds nothing waits for the writer to finish, before it asks to be woken by the
/// next item. Waking it for every item would cost more than most items do.
/// </param>
internal sealed class Pipe<T>(int capacity, int patience = 0)
{
    private readonly Channel<T> channel = Channel.CreateBounded<T>(capacity);
    private readonly TaskCompletionSource writerStopped = new();
    private volatile ExceptionDispatchInfo? failure;
    private volatile bool abandoned;

    // The writer's own count of free places, which may be too low.
    private int room;

    /// <summary>Waits until one item can be written. False means that nobody will read it.</summary>
    public bool AwaitRoom()
    {
        while (room == 0 && (room = capacity - channel.Reader.Count) == 0)
        {
            writerStopped.TrySetResult();
            if (!Blocking.Await(channel.Writer.WaitToWriteAsync()))
            {
                return false;
            }
        }

        return !abandoned;
    }

    /// <summary>Adds an item for which there is room. False means that nobody will read it.</summary>
    public bool Write(T item)
    {
        room--;
        return channel.Writer.TryWrite(item);
    }

    /// <summary>Runs the writer, and then ends the pipe. If the writer throws, so does the read after its last item.</summary>
    public void Fill(Action writer)
    {
        try
        {
            writer();
        }
        catch (Exception error)
        {
            failure = Failure.Capture(error);
        }

        End();
    }

    public void End()
    {
        channel.Writer.TryComplete();
        writerStopped.TrySetResult();
    }

    /// <summary>Waits for the next item. False means the end.</summary>
    public bool Read(out T item)
    {
        item = default!;
        while (!abandoned)
        {
            if (channel.Reader.TryRead(out item!))
            {
                return true;
            }

            writerStopped.Task.Wait(patience);
            if (!Blocking.Await(channel.Reader.WaitToReadAsync()))
            {
                failure?.Throw();
                break;
            }
        }

        return false;
    }

    /// <summary>Stops the writer and the readers, without waiting for them, and gives the items that were never read.</summary>
    public List<T> Abandon()
    {
        abandoned = true;
        End();
        var unread = new List<T>();
        while (channel.Reader.TryRead(out var item))
        {
            unread.Add(item);
        }

        return unread;
    }
}

internal static class Pipe
{
    /// <summary>
    /// Forces up to <paramref name="count"/> elements into a pipe. One that throws is passed on as a failed element, since
    /// the reader may yet step over it.
    /// </summary>
    public static void CopyTo<T>(this Stepper<T> input, Pipe<Thunk<T>> pipe, long count = long.MaxValue)
    {
        for (; count > 0 && pipe.AwaitRoom() && input.TryAdvance(); count--)
        {
            pipe.Write(Outcome(input));
        }
    }

    private static Thunk<T> Outcome<T>(Stepper<T> input)
    {
        try
        {
            return Thunk.Of(input.Current);
        }
        catch (Exception error) when (Failure.IsOutcome(error))
        {
            return Thunk.Failed<T>(error);
        }
    }
}
