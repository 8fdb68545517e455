namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Replaces each element that throws by <paramref name="handler"/> of its exception, and goes on. A failure of the spine passes
    /// through, and so does the reader's own cancellation. A call that timed out by itself is a failure like any other.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(5, 0, 2).AsAsyncStream().MapAsync(async x => 10 / x).Recover(_ => -1) // [2, -1, 5]</code></example>
    public static IAsyncStream<T> Recover<T>(this IAsyncStream<T> source, Func<Exception, T> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return AsyncNode.Over(source, input => new RecoverStepper<T>(input, handler));
    }

    private sealed class RecoverStepper<T>(AsyncStepper<T> input, Func<Exception, T> handler) : ElementwiseStepper<T, T>(input)
    {
        public override Loan? Loan => Input.Loan;

        public override ValueTask<T> CurrentAsync() => ApplyAsync(ReadAsync(), Token);

        protected override bool NeedsRow(Hold purpose) => false;

        protected override async ValueTask<T> ApplyAsync(ValueTask<T> element, CancellationToken token)
        {
            Exception failure;
            try
            {
                return await element.ConfigureAwait(false);
            }
            catch (Exception error) when (!token.IsCancellationRequested && Failure.IsOutcome(error))
            {
                failure = error;
            }

            return handler(failure);
        }

        /// <summary>A failure that comes at once has to be in the task too.</summary>
        private async ValueTask<T> ReadAsync() => await Input.CurrentAsync().ConfigureAwait(false);
    }
}
