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

        return ExtremeSink<T>.Run(node, new(comparer, greatest)) is { IsSet: true } record ? record.Best : throw Errors.Empty(operation);
    }

    private static T ExtremeOn<T, TKey>(IStream<T> source, Func<T, TKey> key, IComparer<TKey>? comparer, bool greatest, string operation)
    {
        var node = Node.Of(source).Bounded(operation);
        ArgumentNullException.ThrowIfNull(key);
        var (record, holder) = ExtremeOnSink<T, TKey>.Run(node, key, (new(comparer, greatest), default!));
        return record.IsSet ? holder : throw Errors.Empty(operation);
    }

    private sealed class ExtremeSink<T>(BestKey<T> record) : Terminal<T, BestKey<T>>(record)
    {
        public static BestKey<T> Run(Node<T> source, BestKey<T> record) =>
            TryCompiled(source, typeof(ExtremeSink<T>), null, ref record) ? record : new ExtremeSink<T>(record).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref BestKey<T> record, T element)
        {
            record.TryBeat(element);
            return true;
        }

        public override bool Accept(T element) => Step(ref State, element);
    }

    private sealed class ExtremeOnSink<T, TKey>(Func<T, TKey> key, (BestKey<TKey>, T) best) : Terminal<T, TKey, (BestKey<TKey>, T)>(key, best)
    {
        public static (BestKey<TKey>, T) Run(Node<T> source, Func<T, TKey> key, (BestKey<TKey>, T) best) =>
            TryCompiled(source, typeof(ExtremeOnSink<T, TKey>), key, ref best) ? best : new ExtremeOnSink<T, TKey>(key, best).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref (BestKey<TKey> Record, T Holder) best, T element, TKey key)
        {
            if (best.Record.TryBeat(key))
            {
                best.Holder = element;
            }

            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));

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
