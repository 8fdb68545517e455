namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Applies a function to each element and its index, when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").MapIndexed((x, i) => x + i) // [a0, b1]</code></example>
    public static IStream<TResult> MapIndexed<T, TResult>(this IStream<T> source, Func<T, long, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return source.ZipWith(Source.Enumerate(0L), selector);
    }

    /// <summary>Pairs each element with its index, counted from <paramref name="start"/>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").ZipWithIndex(1) // [(a, 1), (b, 2)]</code></example>
    public static IStream<(T Value, long Index)> ZipWithIndex<T>(this IStream<T> source, long start = 0) =>
        source.Zip(Source.Enumerate(start));

    /// <summary>
    /// Keeps the elements that pass a test of the element and its index. <c>FilterIndex</c> tests the index alone, and
    /// forces nothing.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 5, 2).FilterIndexed((x, i) => x == i) // [0, 2]</code></example>
    public static IStream<T> FilterIndexed<T>(this IStream<T> source, Func<T, long, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return FilterAfresh(source, () =>
        {
            var index = 0L;
            return x => predicate(x, index++);
        });
    }
}
