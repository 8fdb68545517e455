using System.Runtime.CompilerServices;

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
        ExtremeOn(source, key, comparer, greatest: false, nameof(MinOn));

    /// <summary>The first element with the greatest key.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb", "cc").MaxOn(s => s.Length) // bb</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T MaxOn<T, TKey>(this IStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer = null) =>
        ExtremeOn(source, key, comparer, greatest: true, nameof(MaxOn));

    private static T Extreme<T>(IStream<T> source, IComparer<T>? comparer, bool greatest, string operation)
    {
        var node = Node.Of(source).Bounded(operation);
        if (comparer is null && node.TryGetSpan(out var span) && Vectors.TryExtreme(span, greatest, out var best))
        {
            return best;
        }

        return node.Drain(new ExtremeSink<T>(new(comparer, greatest))).Best.TryGetValue(out var found) ? found : throw Errors.Empty(operation);
    }

    private static T ExtremeOn<T, TKey>(IStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer, bool greatest, string operation)
    {
        var node = Node.Of(source).Bounded(operation);
        ArgumentNullException.ThrowIfNull(key);
        var sink = node.Drain(new ExtremeOnSink<T, TKey>(key, new(comparer, greatest)), key);
        return sink.Best.TryGetValue(out var found) ? found : throw Errors.Empty(operation);
    }

    private sealed class ExtremeSink<T>(Record<T> record) : Sink<T>
    {
        private Record<T> record = record;

        public Maybe<T> Best => record.IsSet ? new(record.Best) : default;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool Accept(T element)
        {
            record.TryBeat(element);
            return true;
        }
    }

    private sealed class ExtremeOnSink<T, TKey>(Func<T, TKey> key, Record<TKey> record) : KeyedSink<T, TKey>(key)
    {
        private Record<TKey> record = record;
        private T holder = default!;

        public Maybe<T> Best => record.IsSet ? new(holder) : default;

        public override bool Accept(T element) => AcceptKeyed(element, Function(element));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool AcceptKeyed(T element, TKey key)
        {
            if (record.TryBeat(key))
            {
                holder = element;
            }

            return true;
        }

        public override bool AcceptAll(Items<T> items)
        {
            while (items.Next(out var element))
            {
                if (!Accept(element))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
