namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Every pair of an element and one of <paramref name="other"/>, which is read once and lazily. The left varies slowest.</summary>
    /// <remarks>Forces nothing. Memory: the right side. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).AsAsyncStream().Cross("ab".AsAsyncStream()) // [(1, a), (1, b), (2, a), (2, b)]</code></example>
    public static IAsyncStream<(T First, TOther Second)> Cross<T, TOther>(this IAsyncStream<T> source, IAsyncEnumerable<TOther> other) =>
        AsyncNode.Over(source, other, static (left, right) => new CrossStepper<T, TOther>(left, right));

    private sealed class CrossStepper<TLeft, TRight>(AsyncStepper<TLeft> left, AsyncStepper<TRight> right)
        : AsyncStepper<(TLeft, TRight)>(left.Traversal)
    {
        private readonly List<AsyncThunk<TRight>> seen = [];
        private bool hasSeenAll;

        // The left's current element, once a pair has needed it; and how many pairs it has been in.
        private AsyncThunk<TLeft>? first;
        private int paired;

        public override Loan? Loan => Loan.Join(left.Loan, hasSeenAll ? null : right.Loan);

        public override async ValueTask<bool> MoveAsync()
        {
            Token.ThrowIfCancellationRequested();
            if (paired > 0 && await HasRightAsync(paired).ConfigureAwait(false))
            {
                paired++;
                return true;
            }

            (first, paired) = (null, 1);
            return await left.MoveAsync().ConfigureAwait(false) && await HasRightAsync(0).ConfigureAwait(false);
        }

        public override async ValueTask<(TLeft, TRight)> CurrentAsync()
        {
            first ??= await left.HoldAsync(Hold.ToStart).ConfigureAwait(false);
            var element = await first.Value.GetValueAsync(Token).ConfigureAwait(false);
            return (element, await seen[paired - 1].GetValueAsync(Token).ConfigureAwait(false));
        }

        public override async ValueTask<AsyncThunk<(TLeft, TRight)>> HoldAsync(Hold purpose)
        {
            first ??= await left.HoldAsync(purpose).ConfigureAwait(false);
            return AsyncThunk.Pair(first.Value, seen[paired - 1]);
        }

        protected override ValueTask CloseAsync() => Closing.AllAsync(left, right);

        private async ValueTask<bool> HasRightAsync(int index)
        {
            if (index == seen.Count && !hasSeenAll)
            {
                hasSeenAll = !await right.MoveOnFromAsync(seen.LastOrDefault()).ConfigureAwait(false);
                if (!hasSeenAll)
                {
                    seen.Add(await right.HoldAsync(Hold.ToKeep).ConfigureAwait(false));
                }
            }

            return index < seen.Count;
        }
    }
}
