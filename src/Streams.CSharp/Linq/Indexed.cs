namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>Pairs each element with its index, which comes first.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").Index() // [(0, a), (1, b)]</code></example>
    public static IStream<(int Index, T Item)> Index<T>(this IStream<T> source) => source.Select(static (x, i) => (i, x));

    /// <summary>LINQ's spelling of <c>MapIndexed</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").Select((x, i) => x + i) // [a0, b1]</code></example>
    public static IStream<TResult> Select<T, TResult>(this IStream<T> source, Func<T, int, TResult> selector) =>
        new MapIndexedNode<T, int, TResult>(Node.Of(source), Given(selector));

    /// <summary>LINQ's spelling of <c>FilterIndexed</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 5, 2).Where((x, i) => x == i) // [0, 2]</code></example>
    public static IStream<T> Where<T>(this IStream<T> source, Func<T, int, bool> predicate) =>
        new FilterIndexedNode<T, int>(Node.Of(source), Given(predicate));

    /// <summary>The elements before the first one that fails a test of it and its index.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 1, 5, 3).TakeWhile((x, i) => x == i) // [0, 1]</code></example>
    public static IStream<T> TakeWhile<T>(this IStream<T> source, Func<T, int, bool> predicate) =>
        Counting(source, Given(predicate), Node.Of(source).Extent.Cut, static (all, test) => all.TakeWhile(test));

    /// <summary>The elements from the first one that fails a test of it and its index.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 1, 5, 3).SkipWhile((x, i) => x == i) // [5, 3]</code></example>
    public static IStream<T> SkipWhile<T>(this IStream<T> source, Func<T, int, bool> predicate) =>
        Counting(source, Given(predicate), Node.Of(source).Extent.Unsized, static (all, test) => all.DropWhile(test));

    /// <summary>Joins the sequences that a function gives for each element and its index.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("ab", "cd").SelectMany((s, i) => s[i..]) // [a, b, d]</code></example>
    public static IStream<TResult> SelectMany<T, TResult>(this IStream<T> source, Func<T, int, IEnumerable<TResult>> selector) =>
        Counting(source, Given(selector), Node.Of(source).Extent.Extended, static (all, inner) => all.FlatMap(inner));

    /// <inheritdoc cref="SelectMany{T, TResult}(IStream{T}, Func{T, int, IEnumerable{TResult}})"/>
    public static IStream<TResult> SelectMany<T, TCollection, TResult>(
        this IStream<T> source, Func<T, int, IEnumerable<TCollection>> collectionSelector, Func<T, TCollection, TResult> resultSelector) =>
        Counting(source, Given(collectionSelector), Node.Of(source).Extent.Extended, (all, inner) => all.SelectMany(inner, resultSelector));

    /// <summary>Applies an operator that calls its function on each element in turn, so that the index is the number of calls so far.</summary>
    private static Node<TResult> Counting<T, TValue, TResult>(
        IStream<T> source, Func<T, int, TValue> function, Extent extent, Func<Node<T>, Func<T, TValue>, IStream<TResult>> apply) =>
        Fresh.Over(Node.Of(source), extent, all =>
        {
            var index = -1;
            return apply(all, element => function(element, checked(++index)));
        });
}
