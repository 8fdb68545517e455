namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>LINQ's other spelling of <c>Size</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(10, 0).Map(x => 100 / x).LongCount() // 2</code></example>
    public static long LongCount<T>(this IStream<T> source) => Ending(source).Size<T>();

    /// <summary>LINQ's other spelling of <c>CountOf</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).LongCount(x => x > 1) // 1</code></example>
    public static long LongCount<T>(this IStream<T> source, Func<T, bool> predicate) => Ending(source).CountOf(predicate);

    /// <summary>Gives the size, if that is known without a traversal and fits an <c>int</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Pairwise().TryGetNonEnumeratedCount(out var count) &amp;&amp; count == 1 // True</code></example>
    public static bool TryGetNonEnumeratedCount<T>(this IStream<T> source, out int count)
    {
        var size = Node.Enter(source).KnownLength ?? long.MaxValue;
        count = size <= int.MaxValue ? (int)size : 0;
        return size <= int.MaxValue;
    }

    /// <summary>Whether there are at least <paramref name="count"/> positions. It asks for no more than those.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).AtLeast(1_000) // True</code></example>
    public static bool AtLeast<T>(this IStream<T> source, int count) => SizeUpTo(source, count, beyond: 0) == count;

    /// <summary>Whether there are at most <paramref name="count"/> positions. It asks for one more than those.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).AtMost(1_000) // False</code></example>
    public static bool AtMost<T>(this IStream<T> source, int count) => SizeUpTo(source, count, beyond: 1) <= count;

    /// <summary>Whether there are just <paramref name="count"/> positions. It asks for one more than those.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Exactly(1) // True</code></example>
    public static bool Exactly<T>(this IStream<T> source, int count) => SizeUpTo(source, count, beyond: 1) == count;

    private static long SizeUpTo<T>(IStream<T> source, int count, long beyond)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return source.Take(count + beyond).Size();
    }
}
