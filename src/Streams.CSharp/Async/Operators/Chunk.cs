namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Cuts the stream into groups of <paramref name="size"/>; the last may be short. Each group stays valid after the next is read,
    /// and computes each element at most once.
    /// </summary>
    /// <remarks>Forces nothing. Memory: one group. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 5).AsAsyncStream().Chunk(2) // [[1, 2], [3, 4], [5]]</code></example>
    public static IAsyncStream<IAsyncStream<T>> Chunk<T>(this IAsyncStream<T> source, int size)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return AsyncWalk.Over(source, input => Steps(input, size), lendsRows: false);

        static async IAsyncEnumerator<Step<IAsyncStream<T>>> Steps(AsyncStepper<T> input, int size)
        {
            List<AsyncThunk<T>> group = [];
            for (AsyncThunk<T> last = default; await input.MoveOnFromAsync(last).ConfigureAwait(false);)
            {
                group.Add(last = await input.HoldAsync(Hold.ToKeep).ConfigureAwait(false));
                if (group.Count == size)
                {
                    yield return TakeAll(group);
                }
            }

            if (group.Count > 0)
            {
                yield return TakeAll(group);
            }
        }
    }

    /// <summary>
    /// Like <c>Chunk</c>, but a group also ends when <paramref name="timeLimit"/> has gone by since its first position, so that
    /// elements do not wait long for a slow source. No group is empty.
    /// </summary>
    /// <remarks>Forces nothing. Memory: one group. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 3).AsAsyncStream().Chunk(2, TimeSpan.FromMinutes(1)) // [[1, 2], [3]]</code></example>
    public static IAsyncStream<IAsyncStream<T>> Chunk<T>(this IAsyncStream<T> source, int size, TimeSpan timeLimit, TimeProvider? timeProvider = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(timeLimit, TimeSpan.Zero);

        // The longest that the framework's timers accept.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(timeLimit, TimeSpan.FromMilliseconds(uint.MaxValue - 1));
        var clock = timeProvider ?? TimeProvider.System;
        var node = AsyncNode.Of(source);
        var interruptible = AsyncNode.From(traversal => new InterruptibleStepper<T>(node, traversal), node.Depth + 1);
        return AsyncWalk.Over(interruptible, input => TimedChunks(input, size, timeLimit, clock), lendsRows: false);
    }

    private static async IAsyncEnumerator<Step<IAsyncStream<T>>> TimedChunks<T>(AsyncStepper<T> input, int size, TimeSpan limit, TimeProvider clock)
    {
        List<AsyncThunk<T>> group = [];
        Task<Maybe<AsyncThunk<T>>>? reading = null;
        try
        {
            while (await FillAsync().ConfigureAwait(false))
            {
                yield return TakeAll(group);
            }
        }
        finally
        {
            if (reading is not null)
            {
                await StopAsync(reading).ConfigureAwait(false);
            }
        }

        // A read that is late, or that met the end, is kept for the next group.
        async ValueTask<bool> FillAsync()
        {
            using var deadline = new CancellationTokenSource(Timeout.InfiniteTimeSpan, clock);
            while (group.Count < size && !deadline.IsCancellationRequested)
            {
                reading ??= ReadAsync();
                await ((Task)reading).WaitAsync(deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                if (!reading.IsCompleted || !(await reading.ConfigureAwait(false)).TryGetValue(out var element))
                {
                    break;
                }

                reading = null;
                group.Add(element);
                if (group.Count == 1)
                {
                    deadline.CancelAfter(limit);
                }
            }

            return group.Count > 0;
        }

        async Task<Maybe<AsyncThunk<T>>> ReadAsync() =>
            await input.MoveAsync().ConfigureAwait(false) ? Maybe.Some(await input.HoldAsync(Hold.ToKeep).ConfigureAwait(false)) : default;

        async ValueTask StopAsync(Task read)
        {
            try
            {
                // After an end or a failure, the groups may still need the source. It is closed with the traversal.
                if (!read.IsCompleted)
                {
                    await input.DisposeAsync().ConfigureAwait(false);
                }
            }
            finally
            {
                await read.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    /// <summary>Empties a group into a stream.</summary>
    private static Step<IAsyncStream<T>> TakeAll<T>(List<AsyncThunk<T>> group)
    {
        var elements = group.ToArray();
        group.Clear();
        return Step.Of<IAsyncStream<T>>(AsyncNode.From(traversal => new HeldStepper<T>(elements, traversal)));
    }

    /// <summary>A move may still be under way when the reader goes on, or stops. So it has a session, and claims of its own.</summary>
    private sealed class InterruptibleStepper<T>(AsyncNode<T> node, Traversal traversal)
        : SessionStepper<T>(new(node, Traversal.Pinned(traversal.Token)), traversal)
    {
        private AsyncThunk<T> last;

        protected override bool IsLooking => base.IsLooking || !last.IsEvaluated;

        public override async ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => last = await base.HoldAsync(purpose).ConfigureAwait(false);
    }
}
