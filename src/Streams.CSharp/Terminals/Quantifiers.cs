namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Whether some element passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Enumerate(1).Any(x => x > 9) // True</code></example>
    public static bool Any<T>(this IStream<T> source, Func<T, bool> predicate) => Node.Take(ref source).FindOrNone(predicate).HasValue;

    /// <summary>Whether every element passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Enumerate(1).All(x => x &lt; 9) // False</code></example>
    public static bool All<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return !IndexSink<T>.Run(Node.Take(ref source), predicate, wanted: false).IsFound;
    }

    /// <summary>Whether some element equals <paramref name="value"/>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).Contains(2) // True</code></example>
    public static bool Contains<T>(this IStream<T> source, T value, IEqualityComparer<T>? comparer = null) =>
        source.Any(Equality.To(value, comparer));

    /// <summary>Whether <paramref name="value"/> occurs before <paramref name="index"/>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>"abcd".AsStream().ContainsBeforeIndex('c', 1) // False</code></example>
    public static bool ContainsBeforeIndex<T>(this IStream<T> source, T value, long index, IEqualityComparer<T>? comparer = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return source.Take(index).Contains(value, comparer);
    }

    /// <summary>
    /// Whether <paramref name="value"/> occurs no later than the first <paramref name="reference"/>, which need not occur.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>"abcd".AsStream().ContainsBefore('a', 'x') // True</code></example>
    public static bool ContainsBefore<T>(this IStream<T> source, T value, T reference, IEqualityComparer<T>? comparer = null)
    {
        var (isValue, isReference) = (Equality.To(value, comparer), Equality.To(reference, comparer));
        var found = false;
        source.Any(x => (found = isValue(x)) || isReference(x));
        return found;
    }

    /// <summary>
    /// Whether both values occur, and the first <paramref name="earlier"/> comes before the first <paramref name="later"/>.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>"abcd".AsStream().IsBefore('a', 'x') // False</code></example>
    public static bool IsBefore<T>(this IStream<T> source, T earlier, T later, IEqualityComparer<T>? comparer = null)
    {
        var (isEarlier, isLater) = (Equality.To(earlier, comparer), Equality.To(later, comparer));
        var seen = false;
        return source.Any(x =>
        {
            var stops = isLater(x);
            seen = seen || (!stops && isEarlier(x));
            return stops;
        }) && seen;
    }
}
