namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Pairs elements by position, for as long as the shorter input. The left is asked first.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).AsAsyncStream().Zip("ab".AsAsyncStream()) // [(1, a), (2, b)]</code></example>
    public static IAsyncStream<(T First, TOther Second)> Zip<T, TOther>(this IAsyncStream<T> source, IAsyncEnumerable<TOther> other) =>
        AsyncNode.Over(source, other, static (left, right) => new ZipStepper<T, TOther>(left, right));

    /// <summary>Combines elements by position, for as long as the shorter input. The left is asked first.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).AsAsyncStream().ZipWith(AsyncEnumerable.Range(10, 2), (a, b) => a + b) // [11, 13]</code></example>
    public static IAsyncStream<TResult> ZipWith<T, TOther, TResult>(
        this IAsyncStream<T> source, IAsyncEnumerable<TOther> other, Func<T, TOther, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return source.Zip(other).Map(pair => combine(pair.First, pair.Second));
    }

    private sealed class ZipStepper<TLeft, TRight>(AsyncStepper<TLeft> left, AsyncStepper<TRight> right)
        : AsyncStepper<(TLeft, TRight)>(left.Traversal)
    {
        public override Loan? Loan => Loan.Join(left.Loan, right.Loan);

        public override async ValueTask<bool> MoveAsync() =>
            await left.MoveAsync().ConfigureAwait(false) && await right.MoveAsync().ConfigureAwait(false);

        public override async ValueTask<(TLeft, TRight)> CurrentAsync() =>
            (await left.CurrentAsync().ConfigureAwait(false), await right.CurrentAsync().ConfigureAwait(false));

        public override async ValueTask<AsyncThunk<(TLeft, TRight)>> HoldAsync(Hold purpose) =>
            AsyncThunk.Pair(await left.HoldAsync(purpose).ConfigureAwait(false), await right.HoldAsync(purpose).ConfigureAwait(false));

        protected override ValueTask CloseAsync() => Closing.AllAsync(left, right);
    }
}
