using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Runs a reduction over the elements.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: runs until it is cancelled.</remarks>
    /// <example><code>await Source.Of(1, 2, 3).AsAsyncStream().ReduceAsync(Reductions.Sum&lt;int>().And(Reductions.Count&lt;int>())) // (6, 3)</code></example>
    public static ValueTask<TResult> ReduceAsync<T, TResult>(
        this IAsyncStream<T> source, Reduction<T, TResult> reduction, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(reduction);
        return AsyncNode.RunAsync(source, input => AccumulateAsync(input, reduction.Start()), cancellationToken);
    }

    /// <inheritdoc cref="ReduceAsync{T, TResult}(IAsyncStream{T}, Reduction{T, TResult}, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static ValueTask<TResult> ReduceAsync<T, TResult>(
        this IAsyncStream<T> source, Func<Reducer<T>, Reduction<T, TResult>> reduction, CancellationToken cancellationToken = default) =>
        AsyncNode.Of(source).ReduceAsync(Reducer<T>.Build(reduction), cancellationToken);

    /// <summary>
    /// Runs a reduction for each key in one pass, holding only each key's running state. Keys keep the order in which they
    /// were first seen, and null is a key like any other.
    /// </summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: runs until it is cancelled.</remarks>
    /// <example><code>(await Source.Of("a", "b", "a").AsAsyncStream().GroupOnAsync(s => s, Reductions.Count&lt;string>()))["a"] // 2</code></example>
    public static ValueTask<IReadOnlyDictionary<TKey, TResult>> GroupOnAsync<T, TKey, TResult>(
        this IAsyncStream<T> source,
        Func<T, TKey> key,
        Reduction<T, TResult> reduction,
        IEqualityComparer<TKey>? comparer = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(reduction);
        return AsyncNode.RunAsync(source, input => AccumulateAsync(input, new Groups<T, TKey, TResult>(key, reduction, comparer)), cancellationToken);
    }

    /// <inheritdoc cref="GroupOnAsync{T, TKey, TResult}(IAsyncStream{T}, Func{T, TKey}, Reduction{T, TResult}, IEqualityComparer{TKey}, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static ValueTask<IReadOnlyDictionary<TKey, TResult>> GroupOnAsync<T, TKey, TResult>(
        this IAsyncStream<T> source,
        Func<T, TKey> key,
        Func<Reducer<T>, Reduction<T, TResult>> reduction,
        IEqualityComparer<TKey>? comparer = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(key);
        return AsyncNode.Of(source).GroupOnAsync(key, Reducer<T>.Build(reduction), comparer, cancellationToken);
    }

    private static async ValueTask<TResult> AccumulateAsync<T, TResult>(AsyncStepper<T> input, Accumulator<T, TResult> state)
    {
        while (await input.NextAsync().ConfigureAwait(false))
        {
            state.Add(input.Value);
        }

        return state.Result();
    }
}
