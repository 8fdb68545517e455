namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>
    /// Sorts stably by a key, in LINQ's default order, so strings by culture. It counts its positions without computing a key, and a
    /// first page or an end is found without sorting the rest.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("ccc", "a", "bb").OrderBy(s => s.Length) // [a, bb, ccc]</code></example>
    public static OrderedQuery<T> OrderBy<T, TKey>(this IStream<T> source, Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        new(Ending(source), LinqOrder.Key(keySelector, comparer, descending: false, earlier: null));

    /// <summary><c>OrderBy</c>, from the greatest key down.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "ccc", "b").OrderByDescending(s => s.Length) // [ccc, a, b]</code></example>
    public static OrderedQuery<T> OrderByDescending<T, TKey>(this IStream<T> source, Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        new(Ending(source), LinqOrder.Key(keySelector, comparer, descending: true, earlier: null));

    /// <summary><c>OrderBy</c> the elements themselves.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 1, 2).Order() // [1, 2, 3]</code></example>
    public static OrderedQuery<T> Order<T>(this IStream<T> source, IComparer<T>? comparer = null) =>
        new(Ending(source), Itself(comparer, descending: false));

    /// <summary><c>Order</c>, from the greatest down.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 1, 2).OrderDescending() // [3, 2, 1]</code></example>
    public static OrderedQuery<T> OrderDescending<T>(this IStream<T> source, IComparer<T>? comparer = null) =>
        new(Ending(source), Itself(comparer, descending: true));

    /// <summary>Breaks the ties of an order by a further key, which is computed only for elements that tie.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "c", "aa").OrderBy(s => s.Length).ThenBy(s => s) // [c, aa, bb]</code></example>
    public static OrderedQuery<T> ThenBy<T, TKey>(this OrderedQuery<T> source, Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        Given(source).Then(keySelector, comparer, descending: false);

    /// <summary><c>ThenBy</c>, from the greatest key down.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("aa", "c", "bb").OrderBy(s => s.Length).ThenByDescending(s => s) // [c, bb, aa]</code></example>
    public static OrderedQuery<T> ThenByDescending<T, TKey>(this OrderedQuery<T> source, Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        Given(source).Then(keySelector, comparer, descending: true);

    /// <summary>For each element in turn, its rank among the distinct elements, where the greatest is 1.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(10, 30, 10, 20).Rank() // [3, 1, 3, 2]</code></example>
    public static IStream<int> Rank<T>(this IStream<T> source, IComparer<T>? comparer = null) => Summary.Of(Ending(source), all =>
    {
        var (elements, ranks, rank) = (all.ToArray(), new KeyPlaces<T>(comparer: null), 0);
        elements.AsStream().Distinct().OrderDescending(comparer).ForEach(element => ranks.Slot(element) = ++rank);
        return Array.ConvertAll(elements, element => ranks.Find(element));
    });

    /// <summary>The elements in ascending order, each with its rank from 1. Those that tie share a rank, and no rank is left out.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(10, 30, 10).DenseRank() // [(10, 1), (10, 1), (30, 2)]</code></example>
    public static IStream<(T Item, int Rank)> DenseRank<T>(this IStream<T> source, IComparer<T>? comparer = null)
    {
        var order = LinqOrder.OrDefault(comparer);
        return Ending(source).Order(order).Scan(
            (Item: default(T)!, Rank: 0), (last, x) => (x, last.Rank > 0 && order.Compare(last.Item, x) == 0 ? last.Rank : last.Rank + 1));
    }

    private static SortKey<T, T> Itself<T>(IComparer<T>? comparer, bool descending) =>
        new(static x => x, LinqOrder.OrDefault(comparer), descending, earlier: null)
        {
            IsIntegerItself = comparer is null && KeyCodes.AreIntegers<T>(),
        };
}
