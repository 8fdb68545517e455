namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Splits off the head, opening the source once. The tail continues that traversal, under the token of whoever reads it, so
    /// a walk by repeated calls costs O(1) a step. The source stays open until the tail is read; <c>Scoped</c> closes it earlier.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var (head, tail) = await Source.Of(1, 2, 3).AsAsyncStream().DeconsAsync();
    /// tail // [2, 3]
    /// </code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static ValueTask<(T Head, IAsyncStream<T> Tail)> DeconsAsync<T>(this IAsyncStream<T> source, CancellationToken cancellationToken = default)
    {
        return ForceAsync(AsyncTail<T>.Of(source), isShared: source is AsyncTail<T>, cancellationToken);

        static async ValueTask<(T, IAsyncStream<T>)> ForceAsync(AsyncTail<T> whole, bool isShared, CancellationToken token)
        {
            var (head, tail) = await SplitAsync(whole, nameof(DeconsAsync), token).ConfigureAwait(false);
            try
            {
                return (await head.GetValueAsync(token).ConfigureAwait(false), tail);
            }
            catch when (!isShared)
            {
                // Nobody gets the tail that would have closed the source.
                await ((AsyncTail<T>)tail).CloseAsync().ConfigureAwait(false);
                throw;
            }
        }
    }

    /// <summary>Like <c>DeconsAsync</c>, with the head left unforced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>(await Source.Undefined&lt;int>().Append(2).AsAsyncStream().DelayedDeconsAsync()).Tail // [2]</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static ValueTask<(AsyncThunk<T> Head, IAsyncStream<T> Tail)> DelayedDeconsAsync<T>(
        this IAsyncStream<T> source, CancellationToken cancellationToken = default) =>
        SplitAsync(AsyncTail<T>.Of(source), nameof(DelayedDeconsAsync), cancellationToken);

    private static async ValueTask<(AsyncThunk<T> Head, IAsyncStream<T> Tail)> SplitAsync<T>(
        AsyncTail<T> whole, string operation, CancellationToken token) =>
        (await whole.SplitAsync(token).ConfigureAwait(false)).TryGetValue(out var parts)
            ? parts
            : throw Errors.Empty(operation, "To read up to an end, use await foreach or a thriter.");
}
