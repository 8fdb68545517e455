namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Sorts stably. Strings order by code point unless a comparer is given. A following <c>Take(k)</c> holds only k
    /// elements.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("b", "A", "a").Sort() // [A, a, b]</code></example>
    public static OrderedStream<T> Sort<T>(this IStream<T> source, IComparer<T>? comparer = null, bool descending = false) =>
        Node.Of(source).Bounded().SortOn(static x => x, comparer, descending);

    /// <summary>
    /// Sorts stably by a key, which is computed once for each element. A following <c>Take(k)</c> holds only k elements.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("ccc", "a", "bb").SortOn(s => s.Length, descending: true) // [ccc, bb, a]</code></example>
    public static OrderedStream<T> SortOn<T, TKey>(
        this IStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer = null, bool descending = false) =>
        new(Node.Of(source).Bounded(), [SortColumn<T>.For(key, comparer, descending)]);

    /// <summary>Breaks the ties of a sort by a further key.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "c", "aa").SortOn(s => s.Length).ThenOn(s => s) // [c, aa, bb]</code></example>
    public static OrderedStream<T> ThenOn<T, TKey>(
        this OrderedStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer = null, bool descending = false)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Then(SortColumn<T>.For(key, comparer, descending));
    }
}

/// <summary>The result of <c>Sort</c> or <c>SortOn</c>, to which <c>ThenOn</c> can add keys.</summary>
public sealed class OrderedStream<T> : Stream<T>
{
    private readonly Node<T> source;
    private readonly Func<SortColumn<T>>[] keys;
    private readonly SortNode node;

    internal OrderedStream(Node<T> source, Func<SortColumn<T>>[] keys) =>
        (this.source, this.keys, node) = (source, keys, new(source, keys, long.MaxValue));

    /// <inheritdoc/>
    public override Thriter<T> GetThriter() => node.GetThriter();

    internal override Node<T> AsNode() => node;

    internal OrderedStream<T> Then(Func<SortColumn<T>> key) => new(source, [.. keys, key]);

    private sealed class SortNode(Node<T> source, Func<SortColumn<T>>[] keys, long limit) : Node<T>(source.Extent.Cut, source.Depth.Deeper)
    {
        public override Stepper<T> Open()
        {
            var (columns, kept) = (keys, limit);
            return Walk.Over(source, Extent, input => new Sorter<T>([.. columns.Select(create => create())]).Sort(input, kept)).Open();
        }

        public override Node<T> ForFirst(long count) => count < limit ? new SortNode(source, keys, count) : this;
    }
}
