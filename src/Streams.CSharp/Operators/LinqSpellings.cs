using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>LINQ's spelling of <c>Map</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>from x in Source.Of(1, 2) select x * 10 // [10, 20]</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<TResult> Select<T, TResult>(this IStream<T> source, Func<T, TResult> selector) => source.Map(selector);

    /// <summary>LINQ's spelling of <c>Filter</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Where(x => x > 1) // [2]</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<T> Where<T>(this IStream<T> source, Func<T, bool> predicate) => source.Filter(predicate);

    /// <summary>LINQ's spelling of <c>FlatMap</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("ab", "c").SelectMany(s => s) // [a, b, c]</code></example>
    public static IStream<TResult> SelectMany<T, TResult>(this IStream<T> source, Func<T, IEnumerable<TResult>> selector) => source.FlatMap(selector);

    /// <summary>The <c>FlatMap</c> behind a second <c>from</c> clause.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>from x in Source.Of(1, 2) from y in Source.Of(10) select x + y // [11, 12]</code></example>
    public static IStream<TResult> SelectMany<T, TInner, TResult>(
        this IStream<T> source, Func<T, IEnumerable<TInner>> collectionSelector, Func<T, TInner, TResult> resultSelector)
    {
        ArgumentNullException.ThrowIfNull(collectionSelector);
        ArgumentNullException.ThrowIfNull(resultSelector);
        return new FlatMapWithNode<T, TInner, TResult>(Node.Of(source), collectionSelector, resultSelector);
    }

    /// <summary>LINQ's spelling of <c>Drop</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Skip(2) // [3]</code></example>
    public static IStream<T> Skip<T>(this IStream<T> source, long count) => source.Drop(count);

    /// <inheritdoc cref="Skip{T}(IStream{T}, long)"/>
    public static IStream<T> Skip<T>(this IStream<T> source, int count) => source.Drop(count);

    /// <summary>LINQ's spelling of <c>DropWhile</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 5, 2).SkipWhile(x => x &lt; 4) // [5, 2]</code></example>
    public static IStream<T> SkipWhile<T>(this IStream<T> source, Func<T, bool> predicate) => source.DropWhile(predicate);

    /// <summary>LINQ's spelling of <c>Head</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).First() // 1</code></example>
    public static T First<T>(this IStream<T> source) => Head(source, nameof(First));

    /// <summary>LINQ's spelling of <c>Find</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).First(x => x > 1) // 2</code></example>
    public static T First<T>(this IStream<T> source, Func<T, bool> predicate) => Find(Node.Take(ref source), predicate, nameof(First));

    /// <summary>LINQ's spelling of <c>Size</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).Count() // 2</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Count<T>(this IStream<T> source) => source.Size();

    /// <summary>LINQ's spelling of <c>CountOf</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).Count(x => x > 1) // 1</code></example>
    public static long Count<T>(this IStream<T> source, Func<T, bool> predicate) => source.CountOf(predicate);

    /// <summary>LINQ's spelling of <c>Get</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ElementAt(1) // 2</code></example>
    public static T ElementAt<T>(this IStream<T> source, long index) => Get(source, index, nameof(ElementAt));

    /// <inheritdoc cref="ElementAt{T}(IStream{T}, long)"/>
    public static T ElementAt<T>(this IStream<T> source, int index) => Get(source, index, nameof(ElementAt));
}
