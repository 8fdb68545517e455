namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>LINQ's spelling of <c>DistinctOn</c>.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct keys. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b", "cc").DistinctBy(s => s.Length) // [a, cc]</code></example>
    public static IStream<T> DistinctBy<T, TKey>(this IStream<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer = null) =>
        source.DistinctOn(Given(keySelector), comparer);

    /// <summary>
    /// The distinct elements of both inputs, by hashing. On two sorted streams, the <c>Union</c> that merges is called instead.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements. Endless input: works.</remarks>
    /// <example><code>Source.Of(3, 1).Union([1, 2]) // [3, 1, 2]</code></example>
    public static IStream<T> Union<T>(this IStream<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null) =>
        Node.Of(first).Concat(Input.Of(second)).Distinct(comparer);

    /// <summary>The first element with each key, from both inputs.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct keys. Endless input: works.</remarks>
    /// <example><code>Source.Of("a").UnionBy(["b", "cc"], s => s.Length) // [a, cc]</code></example>
    public static IStream<T> UnionBy<T, TKey>(
        this IStream<T> first, IEnumerable<T> second, Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer = null) =>
        Node.Of(first).Concat(Input.Of(second)).DistinctBy(keySelector, comparer);

    /// <summary>The distinct elements that are also in <paramref name="second"/>, which must end, by hashing.</summary>
    /// <remarks>Forces what it tests. Memory: the second input. Endless input: works.</remarks>
    /// <example><code>Source.Of(3, 1, 3).Intersect([3, 4]) // [3]</code></example>
    public static IStream<T> Intersect<T>(this IStream<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null) =>
        StreamExtensions.ByMembership(Node.Of(first), Input.Of(second), static x => x, comparer, Membership.MembersOnce);

    /// <summary>The first element with each key that is in <paramref name="second"/>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the second input. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "bb", "c").IntersectBy([1], s => s.Length) // [a]</code></example>
    public static IStream<T> IntersectBy<T, TKey>(
        this IStream<T> first, IEnumerable<TKey> second, Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer = null) =>
        StreamExtensions.ByMembership(Node.Of(first), Input.Of(second), Given(keySelector), comparer, Membership.MembersOnce);

    /// <summary>The distinct elements that are not in <paramref name="second"/>, which must end, by hashing.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements of both. Endless input: works.</remarks>
    /// <example><code>Source.Of(3, 1, 1).Except([3, 4]) // [1]</code></example>
    public static IStream<T> Except<T>(this IStream<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null) =>
        StreamExtensions.ByMembership(Node.Of(first), Input.Of(second), static x => x, comparer, Membership.OthersOnce);

    /// <summary>The first element with each key that is not in <paramref name="second"/>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct keys of both. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "bb", "cc").ExceptBy([1], s => s.Length) // [bb]</code></example>
    public static IStream<T> ExceptBy<T, TKey>(
        this IStream<T> first, IEnumerable<TKey> second, Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer = null) =>
        StreamExtensions.ByMembership(Node.Of(first), Input.Of(second), Given(keySelector), comparer, Membership.OthersOnce);

    /// <summary>Each element that occurs more than once, at its second occurrence.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 2, 1, 2).Duplicates() // [2, 1]</code></example>
    public static IStream<T> Duplicates<T>(this IStream<T> source, IEqualityComparer<T>? comparer = null) =>
        StreamExtensions.FilterAfresh(source, () =>
        {
            var occurrences = new KeyPlaces<T>(comparer, comparesNull: true);
            return x =>
            {
                ref var seen = ref occurrences.Slot(x);
                return seen < 2 && ++seen == 2;
            };
        });
}
