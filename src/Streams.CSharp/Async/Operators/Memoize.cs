using System.Runtime.ExceptionServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Reads each position and computes each element at most once, for any number of readers. A failure is replayed at its position.
    /// A reader that cancels fails no other: a call is cancelled only when nobody else waits for it, and a step of the source goes
    /// on for the next reader. A partly read source stays open; <c>Scoped</c> before this closes it earlier.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    /// <example><code>
    /// var calls = 0;
    /// var cached = Source.Of(1, 2).AsAsyncStream().MapAsync(async x => ++calls * x).Memoize();
    /// (await cached.HeadAsync(), await cached.HeadAsync(), calls) // (1, 1, 1)
    /// </code></example>
    public static IAsyncStream<T> Memoize<T>(this IAsyncStream<T> source)
    {
        var node = AsyncNode.Of(source);

        // The source belongs to no one reader, so it is opened under no reader's token.
        var first = MemoStep(new GuardedAsyncStepper<T>(node, Traversal.Pinned(CancellationToken.None)));
        return AsyncNode.From(traversal => new MemoStepper<T>(first, traversal), depth: 1);
    }

    private static AsyncSuspension<MemoOutcome> MemoStep<T>(AsyncStepper<T> input)
    {
        return new(_ => ReadAsync(input), outlivesReaders: true);

        static async ValueTask<MemoOutcome> ReadAsync(AsyncStepper<T> input)
        {
            ExceptionDispatchInfo? failure = null;
            try
            {
                if (await input.MoveAsync().ConfigureAwait(false))
                {
                    var element = await input.HoldAsync(Hold.ToKeep).ConfigureAwait(false);
                    return new MemoLink<T>(element, input.IsNeededByCall(Hold.ToStart) ? input.Loan : null, MemoStep(input));
                }
            }
            catch (Exception error)
            {
                failure = Failure.Capture(error);
            }

            return new MemoEnd(input, failure);
        }
    }

    private abstract class MemoOutcome;

    /// <summary>A position that has been read, and the step to the next.</summary>
    private sealed class MemoLink<T>(AsyncThunk<T> element, Loan? loan, AsyncSuspension<MemoOutcome> next) : MemoOutcome
    {
        public (AsyncThunk<T> Element, Loan? Loan, AsyncSuspension<MemoOutcome> Next) Parts => (element, loan, next);
    }

    /// <summary>
    /// The end or the failure of the source, which it closes. Closing waits for the calls that it cancels, and those may be readers
    /// too. So a reader that is part of a cancelled call does not wait for it.
    /// </summary>
    private sealed class MemoEnd : MemoOutcome
    {
        private readonly Task closing;
        private volatile ExceptionDispatchInfo? failure;

        public MemoEnd(IAsyncDisposable input, ExceptionDispatchInfo? failure)
        {
            this.failure = failure;
            closing = CloseAsync(input);
        }

        public async ValueTask ReachAsync(CancellationToken token)
        {
            await closing.WaitAsync(Attempt.AmbientToken).WaitAsync(token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            token.ThrowIfCancellationRequested();
            failure?.Throw();
        }

        private async Task CloseAsync(IAsyncDisposable input)
        {
            try
            {
                await input.DisposeAsync().ConfigureAwait(false);
            }
            catch (Exception error)
            {
                failure = Failure.Capture(error);
            }
        }
    }

    private sealed class MemoStepper<T>(AsyncSuspension<MemoOutcome> next, Traversal traversal) : ThunkStepper<T>(traversal)
    {
        private const int LongTraversal = 4096;
        private const int BetweenHops = 128;

        // The thread that opened it, until it has been moved from another.
        private int? opener = Environment.CurrentManagedThreadId;
        private long passed;
        private Loan? loan;

        public override Loan? Loan => loan;

        public override async ValueTask<bool> MoveAsync()
        {
            Token.ThrowIfCancellationRequested();
            if (opener != Environment.CurrentManagedThreadId)
            {
                opener = null;
            }
            else if (++passed >= LongTraversal && passed % BetweenHops == 0)
            {
                // If nothing has had to wait yet, the frames that built the pipeline are still there, and keep every position alive.
                // One hop may not do: if this step ends before its caller looks, the caller goes on where it was.
                await AsyncStack.Pool();
            }

            var outcome = await next.GetValueAsync(Token).ConfigureAwait(false);
            if (outcome is MemoEnd end)
            {
                await end.ReachAsync(Token).ConfigureAwait(false);
                return false;
            }

            (Element, loan, next) = ((MemoLink<T>)outcome).Parts;
            return true;
        }

        protected override ValueTask CloseAsync() => default;
    }
}
