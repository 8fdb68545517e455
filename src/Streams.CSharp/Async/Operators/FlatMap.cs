using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Joins the sequences, asynchronous or not, that a function gives for each element. Only the outer elements are forced.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 3).AsAsyncStream().FlatMap(x => AsyncEnumerable.Range(x, 2)) // [1, 2, 3, 4]</code></example>
    [OverloadResolutionPriority(1)]
    public static IAsyncStream<TResult> FlatMap<T, TResult>(this IAsyncStream<T> source, Func<T, IAsyncEnumerable<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return AsyncNode.Over(source, outer => new FlatMapStepper<T, TResult>(outer, selector));
    }

    /// <inheritdoc cref="FlatMap{T, TResult}(IAsyncStream{T}, Func{T, IAsyncEnumerable{TResult}})"/>
    public static IAsyncStream<TResult> FlatMap<T, TResult>(this IAsyncStream<T> source, Func<T, IEnumerable<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return source.FlatMap(element => (selector(element) ?? throw Errors.NullStream(nameof(FlatMap))).AsAsyncStream());
    }

    private sealed class FlatMapStepper<T, TResult>(AsyncStepper<T> outer, Func<T, IAsyncEnumerable<TResult>> selector)
        : AsyncSegmentStepper<TResult>(outer.Traversal, outer)
    {
        public override Loan? Loan => Loan.Join(base.Loan, Carried(outer.Loan));

        // The inner elements may be computed from the outer row.
        public override ValueTask<AsyncThunk<TResult>> HoldAsync(Hold purpose) =>
            outer.IsNeededByCall(purpose) ? ComputeNowAsync() : base.HoldAsync(purpose);

        protected override async ValueTask<AsyncStepper<TResult>?> OpenNextAsync()
        {
            if (!await outer.MoveAsync().ConfigureAwait(false))
            {
                return null;
            }

            var element = await outer.CurrentAsync().ConfigureAwait(false);
            var inner = AsyncNode.Of(selector(element) ?? throw Errors.NullStream(nameof(FlatMap)));

            // An inner stream that is more than a source may open others in turn, to a depth that cannot be counted.
            return (inner.Depth > 0 ? AsyncNode.Guarded(inner) : inner).Open(Traversal);
        }
    }
}
