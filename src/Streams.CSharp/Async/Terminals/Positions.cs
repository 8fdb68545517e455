namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>The number of positions.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    /// <example><code>await Source.Of(0, 1).AsAsyncStream().MapAsync(async x => 1 / x).SizeAsync() // 2</code></example>
    public static ValueTask<long> SizeAsync<T>(this IAsyncStream<T> source, CancellationToken cancellationToken = default)
    {
        return AsyncNode.RunAsync(source, CountAsync, cancellationToken);

        static async ValueTask<long> CountAsync(AsyncStepper<T> input)
        {
            var size = await input.SkipAsync(long.MaxValue).ConfigureAwait(false);
            return size == long.MaxValue && await input.MoveAsync().ConfigureAwait(false) ? throw Errors.TooFar() : size;
        }
    }

    /// <summary>The first element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>await Source.Of(1, 2).AsAsyncStream().HeadAsync() // 1</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static ValueTask<T> HeadAsync<T>(this IAsyncStream<T> source, CancellationToken cancellationToken = default)
    {
        return source is AsyncTail<T> tail ? PeekAsync(tail, cancellationToken) : AsyncNode.RunAsync(source, ReadAsync, cancellationToken);

        static async ValueTask<T> ReadAsync(AsyncStepper<T> input) =>
            await input.MoveAsync().ConfigureAwait(false) ? await input.CurrentAsync().ConfigureAwait(false) : throw Empty();

        // A tail keeps its first step, and its source stays open for whoever reads on.
        static async ValueTask<T> PeekAsync(AsyncTail<T> tail, CancellationToken token) =>
            (await tail.SplitAsync(token).ConfigureAwait(false)).TryGetValue(out var parts)
                ? await parts.Head.GetValueAsync(token).ConfigureAwait(false)
                : throw Empty();

        static Exception Empty() => Errors.Empty(nameof(HeadAsync), "FirstOrDefaultAsync accepts one.");
    }

    /// <summary>The element at <paramref name="index"/>, counted from 0.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>await Source.Enumerate(0).AsAsyncStream().MapAsync(async x => 100 / x).GetAsync(4) // 25</code></example>
    /// <exception cref="ArgumentOutOfRangeException">There is no such position.</exception>
    public static ValueTask<T> GetAsync<T>(this IAsyncStream<T> source, long index, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return AsyncNode.RunAsync(source, ReadAsync, cancellationToken);

        async ValueTask<T> ReadAsync(AsyncStepper<T> input)
        {
            if (await input.SkipAsync(index).ConfigureAwait(false) == index && await input.MoveAsync().ConfigureAwait(false))
            {
                return await input.CurrentAsync().ConfigureAwait(false);
            }

            throw new ArgumentOutOfRangeException(
                nameof(index), index, "GetAsync was asked for a position past the end. Drop and then FirstOrDefaultAsync accept one.");
        }
    }

    /// <summary>The last element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    /// <example><code>await Source.Of(0, 5).AsAsyncStream().MapAsync(async x => 10 / x).LastAsync() // 2</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static ValueTask<T> LastAsync<T>(this IAsyncStream<T> source, CancellationToken cancellationToken = default)
    {
        return AsyncNode.RunAsync(source, ReadAsync, cancellationToken);

        static async ValueTask<T> ReadAsync(AsyncStepper<T> input)
        {
            AsyncThunk<T>? last = null;
            while (await input.MoveOnFromAsync(last ?? default).ConfigureAwait(false))
            {
                last = await input.HoldAsync(Hold.ToKeep).ConfigureAwait(false);
            }

            var element = last ?? throw Errors.Empty(nameof(LastAsync), "LastOrDefaultAsync accepts one.");
            return await element.GetValueAsync(input.Token).ConfigureAwait(false);
        }
    }
}
