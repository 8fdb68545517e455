namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The two sides of a stream of pairs, which share one pass. As with <c>Memoize</c>, a partly read source stays open.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    /// <example><code>Source.Of((1, "a"), (2, "b")).Unzip() // ([1, 2], [a, b])</code></example>
    public static (IStream<TFirst> First, IStream<TSecond> Second) Unzip<TFirst, TSecond>(this IStream<(TFirst, TSecond)> source)
    {
        var pairs = source.Memoize();
        return (pairs.Map(static pair => pair.Item1), pairs.Map(static pair => pair.Item2));
    }
}
