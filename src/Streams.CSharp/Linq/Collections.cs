using System.Runtime.CompilerServices;

namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>LINQ's spelling of <c>ToSet</c>.</summary>
    /// <remarks>Forces everything. Memory: the distinct elements. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 1).ToHashSet().Count // 2</code></example>
    public static HashSet<T> ToHashSet<T>(this IStream<T> source, IEqualityComparer<T>? comparer = null) => Ending(source).ToSet(comparer);

    /// <summary>A new dictionary: of a key and a value made from each element, of the elements by a key, or of a stream of pairs.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb").ToDictionary(s => s.Length, s => s.ToUpper())[2] // BB</code></example>
    /// <exception cref="ArgumentException">A key is null, or occurs twice.</exception>
    public static Dictionary<TKey, TElement> ToDictionary<T, TKey, TElement>(
        this IStream<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(elementSelector);
        var dictionary = DictionaryFor<T, TKey, TElement>(Ending(source), comparer);
        source.ForEach(x => dictionary.Add(keySelector(x), elementSelector(x)));
        return dictionary;
    }

    /// <inheritdoc cref="ToDictionary{T, TKey, TElement}(IStream{T}, Func{T, TKey}, Func{T, TElement}, IEqualityComparer{TKey})"/>
    public static Dictionary<TKey, T> ToDictionary<T, TKey>(this IStream<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        var node = Ending(source);
        return DictionarySink<T, TKey>.Run(node, keySelector, DictionaryFor<T, TKey, T>(node, comparer));
    }

    /// <inheritdoc cref="ToDictionary{T, TKey, TElement}(IStream{T}, Func{T, TKey}, Func{T, TElement}, IEqualityComparer{TKey})"/>
    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        this IStream<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => source.ToDictionary(static pair => pair.Key, static pair => pair.Value, comparer);

    /// <inheritdoc cref="ToDictionary{T, TKey, TElement}(IStream{T}, Func{T, TKey}, Func{T, TElement}, IEqualityComparer{TKey})"/>
    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        this IStream<(TKey Key, TValue Value)> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => source.ToDictionary(static pair => pair.Key, static pair => pair.Value, comparer);

    /// <summary>The elements, or a function of each, filed by a key. Null is a key like any other.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb", "c").ToLookup(s => s.Length)[1].Count() // 2</code></example>
    public static ILookup<TKey, T> ToLookup<T, TKey>(this IStream<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer = null) =>
        new Lookup<TKey, T>(Buckets<TKey, T>.Of(Ending(source), Given(keySelector), comparer));

    /// <inheritdoc cref="ToLookup{T, TKey}(IStream{T}, Func{T, TKey}, IEqualityComparer{TKey})"/>
    public static ILookup<TKey, TElement> ToLookup<T, TKey, TElement>(
        this IStream<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector, IEqualityComparer<TKey>? comparer = null) =>
        new Lookup<TKey, TElement>(Buckets<TKey, TElement>.Of(Ending(source), Given(keySelector), Given(elementSelector), comparer));

    private static Dictionary<TKey, TValue> DictionaryFor<T, TKey, TValue>(Node<T> source, IEqualityComparer<TKey>? comparer)
        where TKey : notnull => new(source.Extent.CanSeek && source.Length is var size && size <= Array.MaxLength / 2 ? (int)size : 0, comparer);

    private sealed class DictionarySink<T, TKey>(Func<T, TKey> key, Dictionary<TKey, T> all) : Terminal<T, TKey, Dictionary<TKey, T>>(key, all)
        where TKey : notnull
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Dictionary<TKey, T> Run(Node<T> source, Func<T, TKey> key, Dictionary<TKey, T> all) =>
            TryCompiled(source, typeof(DictionarySink<T, TKey>), key, ref all) ? all : new DictionarySink<T, TKey>(key, all).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref Dictionary<TKey, T> all, T element, TKey key)
        {
            all.Add(key, element);
            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }
}
