namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The least element; the first of equals. Null and NaN are the least of all.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 1, 2).Min() // 1</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Min<T>(this IStream<T> source, IComparer<T>? comparer = null) => Extreme(source, comparer, greatest: false, nameof(Min));

    /// <summary>The greatest element; the first of equals.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 1, 2).Max() // 3</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Max<T>(this IStream<T> source, IComparer<T>? comparer = null) => Extreme(source, comparer, greatest: true, nameof(Max));

    /// <summary>The first element with the least key.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "a", "c").MinOn(s => s.Length) // a</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T MinOn<T, TKey>(this IStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer = null) =>
        Node.Of(source).Bounded().Reduce(Reductions.MinOn(key, comparer));

    /// <summary>The first element with the greatest key.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb", "cc").MaxOn(s => s.Length) // bb</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T MaxOn<T, TKey>(this IStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer = null) =>
        Node.Of(source).Bounded().Reduce(Reductions.MaxOn(key, comparer));

    private static T Extreme<T>(IStream<T> source, IComparer<T>? comparer, bool greatest, string operation)
    {
        var node = Node.Of(source).Bounded(operation);
        if (comparer is null && node.TryGetSpan(out var span) && Vectors.TryExtreme(span, greatest, out var best))
        {
            return best;
        }

        var sink = node.Drain(new ExtremeSink<T>(Ordering.OrDefault(comparer) is var order && order == Comparer<T>.Default ? null : order, greatest));
        return sink.Any ? sink.Best : throw Errors.Empty(operation);
    }

    // With no comparer, the call to the default one is direct and can be inlined.
    private struct ExtremeSink<T>(IComparer<T>? comparer, bool greatest) : ISink<T>
    {
        public T Best = default!;
        public bool Any;

        public bool Accept(T element)
        {
            if (!Any || ((comparer is null ? Comparer<T>.Default.Compare(element, Best) : comparer.Compare(element, Best)) is var order
                && (greatest ? order > 0 : order < 0)))
            {
                (Best, Any) = (element, true);
            }

            return true;
        }
    }
}
