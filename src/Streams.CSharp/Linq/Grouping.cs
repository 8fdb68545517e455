using System.Collections;
using System.Collections.ObjectModel;

namespace Streams.Linq;

/// <summary>A group of plain elements. It is a list, so that LINQ counts and indexes it at once.</summary>
internal sealed class Grouping<TKey, T>(TKey key, T[] elements) : ReadOnlyCollection<T>(elements), IGrouping<TKey, T>
{
    public TKey Key => key;

    public static IGrouping<TKey, T> Of(TKey key, T[] elements) => new Grouping<TKey, T>(key, elements);
}

/// <summary>A group whose elements are each computed when they are first read. It is a stream as well as a list.</summary>
internal sealed class LazyGrouping<TKey, TSource, T>(TKey key, TSource[] inputs, Func<TSource, T> selector)
    : Stream<T>, IGrouping<TKey, T>, IList<T>, IReadOnlyList<T>
{
    private Thunk<T>[]? elements;

    public TKey Key => key;

    public int Count => inputs.Length;

    bool ICollection<T>.IsReadOnly => true;

    private Thunk<T>[] Elements =>
        elements ?? LazyInitializer.EnsureInitialized(ref elements, () => Array.ConvertAll(inputs, input => Thunk.Of(input).Map(selector)));

    public T this[int index]
    {
        get => (uint)index < (uint)Count ? Elements[index].Value : throw new ArgumentOutOfRangeException(nameof(index));
        set => throw ReadOnly();
    }

    public override Thriter<T> GetThriter() => AsNode().GetThriter();

    public int IndexOf(T item) => (int)AsNode().IndexOf(item);

    public bool Contains(T item) => IndexOf(item) >= 0;

    public void CopyTo(T[] array, int arrayIndex) => AsNode().Collect().CopyTo(array, arrayIndex);

    void ICollection<T>.Add(T item) => throw ReadOnly();

    void ICollection<T>.Clear() => throw ReadOnly();

    bool ICollection<T>.Remove(T item) => throw ReadOnly();

    void IList<T>.Insert(int index, T item) => throw ReadOnly();

    void IList<T>.RemoveAt(int index) => throw ReadOnly();

    internal override Node<T> AsNode() => new ThunksNode<T>(Elements);

    private static NotSupportedException ReadOnly() => new("A group cannot be changed. Call ToList for a copy that can.");
}

internal sealed class Lookup<TKey, T>(Buckets<TKey, T> buckets) : ILookup<TKey, T>, IReadOnlyCollection<IGrouping<TKey, T>>
{
    private readonly IGrouping<TKey, T>[] groups = buckets.ToArray(Grouping<TKey, T>.Of);

    public int Count => groups.Length;

    public IEnumerable<T> this[TKey key] => buckets.IndexOf(key) is >= 0 and var index ? groups[index] : [];

    public bool Contains(TKey key) => buckets.IndexOf(key) >= 0;

    public IEnumerator<IGrouping<TKey, T>> GetEnumerator() => groups.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
