using System.Runtime.CompilerServices;
using Streams.CompilerServices;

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
        var state = reduction.Start();
        node.ForEach(state.Add);
        return state.Result();
    }

    /// <summary>Runs the reduction that a function makes from a <c>Reducer</c>, so that its types are inferred.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Reduce(r => r.Combine(r.Sum(), r.Count(), (sum, n) => new { sum, n })) // { sum = 6, n = 3 }</code></example>
    [OverloadResolutionPriority(-1)]
    public static TResult Reduce<T, TResult>(this IStream<T> source, Func<Reducer<T>, Reduction<T, TResult>> reduction) =>
        Node.Of(source).Reduce(Reducer<T>.Build(reduction));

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
        return GroupSink<T, TKey, TResult>.Run(Node.Of(source).Bounded(), key, new(key, reduction, comparer)).Result();
    }

    /// <summary><c>GroupOn</c> with the reduction that a function makes from a <c>Reducer</c>, so that its types are inferred.</summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: refused.</remarks>
    /// <example><code>Source.Of(new { City = "Oslo", Total = 5 }).GroupOn(o => o.City, r => r.SumOf(o => o.Total))["Oslo"] // 5</code></example>
    [OverloadResolutionPriority(-1)]
    public static IReadOnlyDictionary<TKey, TResult> GroupOn<T, TKey, TResult>(
        this IStream<T> source,
        Func<T, TKey> key,
        Func<Reducer<T>, Reduction<T, TResult>> reduction,
        IEqualityComparer<TKey>? comparer = null,
        params IEnumerable<NewOverload>? none)
    {
        ArgumentNullException.ThrowIfNull(key);
        return Node.Of(source).GroupOn(key, Reducer<T>.Build(reduction), comparer);
    }

    private sealed class GroupSink<T, TKey, TResult>(Func<T, TKey> key, Groups<T, TKey, TResult> groups)
        : Terminal<T, TKey, Groups<T, TKey, TResult>>(key, groups)
    {
        public static Groups<T, TKey, TResult> Run(Node<T> source, Func<T, TKey> key, Groups<T, TKey, TResult> groups) =>
            TryCompiled(source, typeof(GroupSink<T, TKey, TResult>), key, ref groups) ? groups
            : new GroupSink<T, TKey, TResult>(key, groups).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref Groups<T, TKey, TResult> groups, T element, TKey key)
        {
            groups.Add(key, element);
            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }
}
