namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Sorts stably. Strings order by code point unless a comparer is given. <c>Head</c>, <c>Last</c> and a following
    /// <c>Take(k)</c> or <c>TakeLast(k)</c> hold about 2k elements, and a page is found without sorting the rest.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("b", "A", "a").Sort() // [A, a, b]</code></example>
    public static OrderedStream<T> Sort<T>(this IStream<T> source, IComparer<T>? comparer = null, bool descending = false) =>
        new(Node.Of(source).Bounded(), new SortKey<T, T>(static x => x, comparer, descending, earlier: null)
        {
            IsIntegerItself = comparer is null && KeyCodes.AreIntegers<T>(),
        });

    /// <summary>
    /// Sorts stably by a key, which is computed once for each element. Like <c>Sort</c>, it does only the work that is asked for.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("ccc", "a", "bb").SortOn(s => s.Length, descending: true) // [ccc, bb, a]</code></example>
    public static OrderedStream<T> SortOn<T, TKey>(
        this IStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer = null, bool descending = false) =>
        new(Node.Of(source).Bounded(), new SortKey<T, TKey>(key, comparer, descending, earlier: null));

    /// <summary>Breaks the ties of a sort by a further key.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "c", "aa").SortOn(s => s.Length).ThenOn(s => s) // [c, aa, bb]</code></example>
    public static OrderedStream<T> ThenOn<T, TKey>(
        this OrderedStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer = null, bool descending = false)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Then(key, comparer, descending);
    }
}

/// <summary>The result of <c>Sort</c> or <c>SortOn</c>, to which <c>ThenOn</c> can add keys.</summary>
public sealed class OrderedStream<T> : Stream<T>
{
    private readonly SortNode<T> node;

    internal OrderedStream(Node<T> source, SortKey<T> lastKey) => node = new(source, lastKey);

    /// <inheritdoc/>
    public override Thriter<T> GetThriter() => node.GetThriter();

    internal override Node<T> AsNode() => node;

    internal OrderedStream<T> Then<TKey>(Func<T, TKey> key, IComparer<TKey>? comparer, bool descending) =>
        new(node.Source, new SortKey<T, TKey>(key, comparer, descending, node.LastKey));
}

/// <summary>The first or the last <paramref name="limit"/> elements in order.</summary>
internal sealed class SortNode<T>(Node<T> source, SortKey<T> lastKey, long limit = long.MaxValue, bool fromEnd = false)
    : GatheringNode<T, T>(source, source.Traits | Traits.Ready)
{
    public SortKey<T> LastKey => lastKey;

    public long Limit => limit;

    public override SortNode<T> ForFirst(long count) => Limited(count, last: false);

    public override SortNode<T> ForLast(long count) => Limited(count, last: true);

    public override Held<T> Gather(long skip)
    {
        if (!typeof(T).IsValueType || !lastKey.IsIntegerItself || limit < long.MaxValue)
        {
            // Holding rows back changes the order of calls, unless forcing them runs nothing.
            var patience = Source.IsReady && skip < limit ? Math.Max(skip, 1) : 1;
            return Held<T>.Drain(Source, (lastKey, limit, fromEnd, skip, patience), static (all, by) =>
                Sorter<T>.Sort(all, by.lastKey, by.limit, by.fromEnd, by.skip, by.patience));
        }

        var values = Collector<T>.Gather(Source);
        if (skip < values.Count)
        {
            KeyCodes.SortIntegers(values.Span, (int)skip, lastKey.IsDescending);
        }

        return new(values);
    }

    public override SortNode<T> Over(Node<T> other) => new(other, lastKey, limit, fromEnd);

    private SortNode<T> Limited(long count, bool last) =>
        count < limit && (limit == long.MaxValue || last == fromEnd) ? new(Source, lastKey, count, last) : this;
}
