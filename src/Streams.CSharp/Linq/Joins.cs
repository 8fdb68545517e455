namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>
    /// A hash join, in the order of the outer side. It files <paramref name="inner"/>, which must end, at the first outer element. A
    /// null key matches nothing, and <paramref name="resultSelector"/> runs when its result is read.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the inner side. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Join(["a", "b", "ccc"], n => n, s => s.Length, (n, s) => n + s) // [1a, 1b]</code></example>
    public static IStream<TResult> Join<TOuter, TInner, TKey, TResult>(
        this IStream<TOuter> outer,
        IEnumerable<TInner> inner,
        Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector,
        Func<TOuter, TInner, TResult> resultSelector,
        IEqualityComparer<TKey>? comparer = null) =>
        HashJoin.Of(Node.Of(outer), Given(outerKeySelector), Input.Of(inner), Given(innerKeySelector), comparer).Matched(Given(resultSelector));

    /// <summary>Like <c>Join</c>, and an outer element with no match is joined to the inner type's default.</summary>
    /// <remarks>Forces what it tests. Memory: the inner side. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).LeftJoin(["a"], n => n, s => s.Length, (n, s) => n + (s ?? "?")) // [1a, 2?]</code></example>
    public static IStream<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(
        this IStream<TOuter> outer,
        IEnumerable<TInner> inner,
        Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector,
        Func<TOuter, TInner?, TResult> resultSelector,
        IEqualityComparer<TKey>? comparer = null) =>
        HashJoin.Of(Node.Of(outer), Given(outerKeySelector), Input.Of(inner), Given(innerKeySelector), comparer).Left(Given(resultSelector));

    /// <summary><c>LeftJoin</c> with the sides changed: in the order of <paramref name="inner"/>, all of which is kept.</summary>
    /// <remarks>Forces everything. Memory: the outer side. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1).RightJoin(["bb", "a"], n => n, s => s.Length, (n, s) => n + s) // [0bb, 1a]</code></example>
    public static IStream<TResult> RightJoin<TOuter, TInner, TKey, TResult>(
        this IStream<TOuter> outer,
        IEnumerable<TInner> inner,
        Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector,
        Func<TOuter?, TInner, TResult> resultSelector,
        IEqualityComparer<TKey>? comparer = null) =>
        HashJoin.Of(Input.Of(inner), Given(innerKeySelector), Node.Of(outer), Given(outerKeySelector), comparer).Left(Swapped(Given(resultSelector)));

    /// <summary>
    /// The rows of <c>LeftJoin</c>, and then each inner element that had no match, in order, joined to the outer type's default.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the inner side. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).FullJoin(["ccc", "a"], n => n, s => s.Length, (n, s) => n + (s ?? "?")) // [1a, 2?, 0ccc]</code></example>
    public static IStream<TResult> FullJoin<TOuter, TInner, TKey, TResult>(
        this IStream<TOuter> outer,
        IEnumerable<TInner> inner,
        Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector,
        Func<TOuter?, TInner?, TResult> resultSelector,
        IEqualityComparer<TKey>? comparer = null) =>
        HashJoin.Of(Ending(outer), Given(outerKeySelector), Input.Of(inner), Given(innerKeySelector), comparer).Full(Given(resultSelector));

    /// <summary>
    /// Joins each outer element to all its matches at once. It files <paramref name="inner"/>, which must end, when a result is first
    /// read.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the inner side. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).GroupJoin(["a", "b"], n => n, s => s.Length, (n, all) => all.Count()) // [2, 0]</code></example>
    public static IStream<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(
        this IStream<TOuter> outer,
        IEnumerable<TInner> inner,
        Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector,
        Func<TOuter, IEnumerable<TInner>, TResult> resultSelector,
        IEqualityComparer<TKey>? comparer = null) =>
        HashJoin.Of(Node.Of(outer), Given(outerKeySelector), Input.Of(inner), Given(innerKeySelector), comparer).Grouped(Given(resultSelector));

    private static Func<TSecond, TFirst, TResult> Swapped<TFirst, TSecond, TResult>(Func<TFirst, TSecond, TResult> function) =>
        (second, first) => function(first, second);
}
