using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Runs a reduction over the elements.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Reduce(Reductions.Sum&lt;int>().And(Reductions.Count&lt;int>())) // (6, 3)</code></example>
    public static TResult Reduce<T, TResult>(this IStream<T> source, Reduction<T, TResult> reduction)
    {
        ArgumentNullException.ThrowIfNull(reduction);
        var node = Node.Of(source).Bounded();
        return node.Drain(new AccumulatorSink<T, TResult>(reduction.Start())).Accumulator.Result();
    }

    /// <summary>
    /// Runs a reduction for each key in one pass, holding only each key's running state. Keys keep the order in which they
    /// were first seen, and null is a key like any other.
    /// </summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "b", "a").GroupOn(s => s, Reductions.Count&lt;string>())["a"] // 2</code></example>
    public static IReadOnlyDictionary<TKey, TResult> GroupOn<T, TKey, TResult>(
        this IStream<T> source, Func<T, TKey> key, Reduction<T, TResult> reduction, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(reduction);
        return Node.Of(source).Bounded().Drain(new GroupSink<T, TKey, TResult>(new(key, reduction, comparer)), key).Groups.Result();
    }

    private sealed class AccumulatorSink<T, TResult>(Accumulator<T, TResult> accumulator) : Sink<T>
    {
        public Accumulator<T, TResult> Accumulator => accumulator;

        public override bool Accept(T element)
        {
            accumulator.Add(element);
            return true;
        }
    }

    private sealed class GroupSink<T, TKey, TResult>(Groups<T, TKey, TResult> groups) : KeyedSink<T, TKey>(groups.Key)
    {
        public Groups<T, TKey, TResult> Groups => groups;

        public override bool Accept(T element) => AcceptKeyed(element, Function(element));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool AcceptKeyed(T element, TKey key)
        {
            groups.Add(key, element);
            return true;
        }
    }
}
