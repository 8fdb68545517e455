using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Forces up to <paramref name="degree"/> elements at once, and gives them in order. Calls start in order, at most that many
    /// positions ahead of the reader, and a failure comes at its position. An early stop cancels the rest and waits for them.
    /// </summary>
    /// <remarks>Forces everything. Memory: the elements under way. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).AsAsyncStream().MapAsync(async x => x * x).Take(4).Concurrent(2) // [1, 4, 9, 16]</code></example>
    public static IAsyncStream<T> Concurrent<T>(this IAsyncStream<T> source, int degree) => Overlap(source, degree, isOrdered: true);

    /// <summary>
    /// Like <c>Concurrent</c>, but gives each element or its failure as soon as it is ready, so that a slow call holds up no other.
    /// </summary>
    /// <remarks>Forces everything. Memory: the elements under way. Endless input: works.</remarks>
    /// <example><code>await Source.Of(1, 2, 3).AsAsyncStream().MapAsync(async x => x * x).ConcurrentUnordered(2).SumAsync() // 14</code></example>
    public static IAsyncStream<T> ConcurrentUnordered<T>(this IAsyncStream<T> source, int degree) => Overlap(source, degree, isOrdered: false);

    private static AsyncNode<T> Overlap<T>(IAsyncStream<T> source, int degree, bool isOrdered)
    {
        var node = AsyncNode.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(degree);
        return AsyncNode.From(traversal => new ConcurrentStepper<T>(node, degree, isOrdered, traversal), node.Depth + 1);
    }

    /// <summary>
    /// A pump moves the input and starts the calls, apart from the reader, so that a result never waits for the source. It takes a
    /// place for each position, and the reader gives that back when it moves on from the result.
    /// </summary>
    private sealed class ConcurrentStepper<T> : ThunkStepper<T>
    {
        private readonly Channel<Result> results = Channel.CreateUnbounded<Result>(new() { SingleReader = true });
        private readonly CancellationTokenSource stop = new();
        private readonly RunningCalls calls = new();
        private readonly AsyncStepper<T> input;
        private readonly SemaphoreSlim places;
        private readonly bool isOrdered;
        private CancellationTokenRegistration link;
        private ExceptionDispatchInfo? failure;
        private TaskCompletionSource? loan;
        private Task? pump;

        public ConcurrentStepper(AsyncNode<T> source, int degree, bool isOrdered, Traversal traversal)
            : base(traversal) => (input, places, this.isOrdered) = (source.Open(new(calls, stop.Token)), new(degree), isOrdered);

        // Written before a result with a loan is handed over.
        private volatile Loan? rows;

        public override Loan? Loan => loan is null ? null : rows;

        public override async ValueTask<bool> MoveAsync()
        {
            Token.ThrowIfCancellationRequested();
            if (pump is null)
            {
                link = Cancellation.Link(stop, Token);
                pump = PumpAsync();
            }
            else
            {
                loan?.SetResult();
                places.Release();
            }

            if (!await results.Reader.WaitToReadAsync(Token).ConfigureAwait(false) || !results.Reader.TryRead(out var result))
            {
                Token.ThrowIfCancellationRequested();
                failure?.Throw();
                return false;
            }

            (Element, loan) = result;
            await Element.SettleAsync(Token).ConfigureAwait(false);
            return true;
        }

        protected override async ValueTask CloseAsync()
        {
            link.Unregister();
            await using (input.ConfigureAwait(false))
            {
                if (pump is { IsCompleted: false })
                {
                    await Cancellation.CancelAndWaitAsync(stop, pump).ConfigureAwait(false);
                }
            }
        }

        /// <summary>It ends after the last of its calls, and never fails.</summary>
        private async Task PumpAsync()
        {
            Attempt.Detach();
            await AsyncStack.Pool();
            try
            {
                await places.WaitAsync(stop.Token).ConfigureAwait(false);
                while (await input.MoveAsync().ConfigureAwait(false))
                {
                    await StartAsync().ConfigureAwait(false);
                    await places.WaitAsync(stop.Token).ConfigureAwait(false);
                }
            }
            catch (Exception error)
            {
                failure = Failure.Capture(error);
            }

            await (calls.Users(since: 0) ?? Task.CompletedTask).ConfigureAwait(false);
            results.Writer.Complete();
        }

        private async ValueTask StartAsync()
        {
            // A borrowed row is valid only until the source moves, so the reader has to be done with it by then.
            rows = Loan.Join(rows, input.Loan);
            var loan = input.Loan is not null ? new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously) : null;
            var result = new Result(await input.HoldAsync(Hold.ToStart).ConfigureAwait(false), loan);
            calls.Add(CallAsync(result));
            if (isOrdered)
            {
                results.Writer.TryWrite(result);
            }

            await (loan?.Task.WaitAsync(stop.Token) ?? Task.CompletedTask).ConfigureAwait(false);
        }

        private async Task CallAsync(Result result)
        {
            // The element keeps its own failure, so only cancellation is thrown here.
            await result.Element.SettleAsync(stop.Token).AsTask().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!isOrdered)
            {
                results.Writer.TryWrite(result);
            }
        }

        private readonly record struct Result(AsyncThunk<T> Element, TaskCompletionSource? Loan);
    }

    /// <summary>The calls that a pump has started, which keep open the parts of the input that they came from. Only the pump uses it.</summary>
    private sealed class RunningCalls : Claims
    {
        private readonly List<(long Number, Task Call)> calls = [];
        private long started;

        public RunningCalls() => IsPinned = true;

        public override long Started => started;

        public void Add(Task call)
        {
            if (calls.Count == calls.Capacity)
            {
                // Leaving as much room as is in use makes this constant time for each call.
                calls.RemoveAll(static entry => entry.Call.IsCompleted);
                calls.EnsureCapacity(2 * calls.Count);
            }

            calls.Add((started++, call));
        }

        public override Task? Users(long since)
        {
            List<Task> running = [];
            for (var i = calls.Count - 1; i >= 0 && calls[i].Number >= since; i--)
            {
                running.Add(calls[i].Call);
            }

            return Task.WhenAll(running) is { IsCompleted: false } all ? all : base.Users(since);
        }
    }
}
