namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>LINQ's spelling of <c>Map</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>from x in Source.Of(1, 2).AsAsyncStream() select x * 10 // [10, 20]</code></example>
    public static IAsyncStream<TResult> Select<T, TResult>(this IAsyncStream<T> source, Func<T, TResult> selector) => source.Map(selector);

    /// <summary>LINQ's spelling of <c>Filter</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).AsAsyncStream().Where(x => x > 1) // [2]</code></example>
    public static IAsyncStream<T> Where<T>(this IAsyncStream<T> source, Func<T, bool> predicate) => source.Filter(predicate);

    /// <summary>LINQ's spelling of <c>Drop</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 5).AsAsyncStream().MapAsync(async x => 10 / x).Skip(1) // [2]</code></example>
    public static IAsyncStream<T> Skip<T>(this IAsyncStream<T> source, long count) => source.Drop(count);

    /// <inheritdoc cref="Skip{T}(IAsyncStream{T}, long)"/>
    public static IAsyncStream<T> Skip<T>(this IAsyncStream<T> source, int count) => source.Drop(count);

    /// <summary>LINQ's spelling of <c>DropWhile</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 5, 2).AsAsyncStream().SkipWhile(x => x &lt; 4) // [5, 2]</code></example>
    public static IAsyncStream<T> SkipWhile<T>(this IAsyncStream<T> source, Func<T, bool> predicate) => source.DropWhile(predicate);
}
