using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Streams;

/// <summary>A bounded channel whose one writer runs in a <see cref="Strand"/>.</summary>
/// <param name="capacity">How many items may wait to be read.</param>
/// <param name="patience">
/// For how long a reader that finds nothing waits for the writer to finish, before it asks to be woken by the
/// next item. Waking it for every item would cost more than most items do.
/// </param>
internal sealed class Pipe<T>(int capacity, TimeSpan patience = default)
{
    private readonly Channel<T> channel = Channel.CreateBounded<T>(capacity);
    private readonly TaskCompletionSource writerStopped = new();
    private volatile ExceptionDispatchInfo? failure;
    private volatile bool abandoned;

    // The writer's own count of free places, which may be too low.
    private int room;

    /// <summary>Whether one item is known to be writable at once. If not, ask <see cref="AwaitRoom"/>.</summary>
    public bool HasRoom => room > 0 && !abandoned;

    /// <summary>Waits until one item can be written. False means that nobody will read it.</summary>
    public async ValueTask<bool> AwaitRoom()
    {
        while (room == 0 && (room = capacity - channel.Reader.Count) == 0)
        {
            Flush();
            if (!await Blocking.AwaitInStrand(channel.Writer.WaitToWriteAsync()))
            {
                return false;
            }
        }

        return !abandoned;
    }

    /// <summary>Ends the reader's patience, since the next item may be long in coming.</summary>
    public void Flush() => writerStopped.TrySetResult();

    /// <summary>Adds an item for which there is room. False means that nobody will read it.</summary>
    public bool Write(T item)
    {
        room--;
        return channel.Writer.TryWrite(item);
    }

    /// <summary>Runs the writer, and then ends the pipe. If the writer throws, so does the read after its last item.</summary>
    public async Task Fill(Func<Task> writer)
    {
        try
        {
            await writer();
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
        Flush();
    }

    /// <summary>Waits for the next item. False means the end.</summary>
    /// <param name="item">The item.</param>
    /// <param name="onStarving">Runs when patience has brought nothing, before the reader sleeps.</param>
    public bool Read(out T item, Action? onStarving = null)
    {
        item = default!;
        while (!abandoned)
        {
            if (channel.Reader.TryRead(out item!))
            {
                return true;
            }

            BePatient();
            var arrival = channel.Reader.WaitToReadAsync();
            if (!arrival.IsCompleted)
            {
                onStarving?.Invoke();
            }

            if (!Blocking.Await(arrival))
            {
                failure?.Throw();
                break;
            }
        }

        return false;
    }

    /// <summary><see cref="Read"/> for a strand, from a pipe whose writer cannot fail.</summary>
    public async ValueTask<Maybe<T>> ReadInStrand()
    {
        while (await Blocking.AwaitInStrand(channel.Reader.WaitToReadAsync()))
        {
            if (channel.Reader.TryRead(out var item))
            {
                return Maybe.Some(item);
            }
        }

        return default;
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

    // No timer is finer than a millisecond, so a shorter wait yields the processor instead.
    private void BePatient()
    {
        var started = Stopwatch.GetTimestamp();
        while (!writerStopped.Task.Wait(patience) && Stopwatch.GetElapsedTime(started) < patience)
        {
            Thread.Yield();
        }
    }
}

internal static class Pipe
{
    /// <summary>
    /// Forces up to <paramref name="count"/> elements into a pipe. One that throws is passed on as a failed element, since
    /// the reader may yet step over it.
    /// </summary>
    public static async Task CopyTo<T>(this Stepper<T> input, Pipe<Thunk<T>> pipe, ReusedRowCheck check, long count = long.MaxValue)
    {
        for (; count > 0 && (pipe.HasRoom || await pipe.AwaitRoom()) && input.TryAdvance(); count--)
        {
            pipe.Write(check.Passed(Outcome(input), input.Loan));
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
