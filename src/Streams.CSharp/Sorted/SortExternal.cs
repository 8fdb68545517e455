using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Sorts strings stably within a memory budget, spilling the rest to a temporary file that is gone when the traversal
    /// ends. They order by code point unless a comparer is given. Each traversal sorts again.
    /// </summary>
    /// <remarks>Forces everything. Memory: `SortOptions.MemoryBytes`. Endless input: refused.</remarks>
    /// <example><code>Source.Of("b", "A", "a").SortExternal(new() { MemoryBytes = 16_000_000 }) // [A, a, b]</code></example>
    [OverloadResolutionPriority(1)] // So that new() { ... } is taken for options, not for a codec.
    public static SortedStream<string> SortExternal(this IStream<string> source, SortOptions? options = null, IComparer<string>? comparer = null)
    {
        var order = Ordering.OrDefault(comparer);
        return order == Ordering.CodePoint
            ? SortExternal(Node.Of(source), options, order, static () => new CodePointFormat())
            : SortExternal(Node.Of(source), options, order, () => new ComparedTextFormat(order));
    }

    /// <summary>
    /// Sorts any elements stably within a memory budget. The <paramref name="codec"/> turns them into bytes and back, and
    /// the result holds the copies that it reads back.
    /// </summary>
    /// <remarks>Forces everything. Memory: `SortOptions.MemoryBytes`. Endless input: refused.</remarks>
    /// <example><code>
    /// var codec = new SortCodec&lt;int>((writer, n) => writer.Write(n), reader => reader.ReadInt32());
    /// Source.Of(3, 1, 2).SortExternal(codec) // [1, 2, 3]
    /// </code></example>
    public static SortedStream<T> SortExternal<T>(
        this IStream<T> source, SortCodec<T> codec, SortOptions? options = null, IComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(codec);
        var order = Ordering.OrDefault(comparer);
        return SortExternal(Node.Of(source), options, order, () => new CodecFormat<T, T>(codec, static element => element, order));
    }

    /// <summary>
    /// <c>SortExternal</c> by a key, which is computed from the copies that <paramref name="codec"/> reads back, a few times for each.
    /// Two results combine as sorted streams if they were given the same <paramref name="key"/> delegate and comparer.
    /// </summary>
    /// <remarks>Forces everything. Memory: `SortOptions.MemoryBytes`. Endless input: refused.</remarks>
    /// <example><code>
    /// Source.Of((Name: "b", Age: 7), (Name: "a", Age: 9)).SortExternalOn(p => p.Name, SortCodec.Json&lt;(string Name, int Age)>()) // [(a, 9), (b, 7)]
    /// </code></example>
    public static SortedStream<T> SortExternalOn<T, TKey>(
        this IStream<T> source, Func<T, TKey> key, SortCodec<T> codec, SortOptions? options = null, IComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(codec);
        var order = new KeyOrder<T, TKey>(key, Ordering.OrDefault(comparer));
        return SortExternal(Node.Of(source).Bounded(), options, order, () => new CodecFormat<T, TKey>(codec, key, order.OfKeys));
    }

    private static SortedStream<T> SortExternal<T, TRecord>(
        Node<T> source, SortOptions? options, IComparer<T> order, Func<RecordFormat<T, TRecord>> format) =>
        new(order, source.Bounded().Extent.Cut, source.Depth.Deeper, () =>
            new ExternalSorter<T, TRecord>(source.Open(), format(), options ?? new()));

    private sealed record KeyOrder<T, TKey>(Func<T, TKey> Key, IComparer<TKey> OfKeys) : IComparer<T>
    {
        public int Compare(T? x, T? y) => OfKeys.Compare(Key(x!), Key(y!));
    }
}
