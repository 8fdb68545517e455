namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Makes triples by position, for as long as the shortest input. The inputs are asked in order.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).Zip("ab", "xyz") // [(1, a, x), (2, b, y)]</code></example>
    public static IStream<(T First, TSecond Second, TThird Third)> Zip<T, TSecond, TThird>(
        this IStream<T> source, IEnumerable<TSecond> second, IEnumerable<TThird> third) =>
        source.ZipWith(second, third, static (a, b, c) => (a, b, c));

    /// <summary>Combines three inputs by position, for as long as the shortest. The inputs are asked in order.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ZipWith([10, 20], [100, 200], (a, b, c) => a + b + c) // [111, 222]</code></example>
    public static IStream<TResult> ZipWith<T, TSecond, TThird, TResult>(
        this IStream<T> source, IEnumerable<TSecond> second, IEnumerable<TThird> third, Func<T, TSecond, TThird, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return source.Zip(Input.Of(second)).ZipWith(Input.Of(third), (pair, c) => combine(pair.First, pair.Second, c));
    }
}
