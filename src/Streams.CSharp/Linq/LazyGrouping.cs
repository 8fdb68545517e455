using System.Collections;

namespace Streams.Linq;

/// <summary>A group whose elements are each computed when they are first read. It is a stream as well as a list.</summary>
internal sealed class LazyGrouping<TKey, TSource, T>(TKey key, LazyArray<TSource, T> elements)
    : Stream<T>, IGrouping<TKey, T>, IList<T>, IReadOnlyList<T>
{
    public TKey Key => key;

    public int Count => elements.Count;

    bool ICollection<T>.IsReadOnly => true;

    public T this[int index]
    {
        get => (uint)index < (uint)Count ? elements.ValueAt(index) : throw new ArgumentOutOfRangeException(nameof(index));
        set => throw ReadOnly();
    }

    public override Thriter<T> GetThriter() => AsNode().GetThriter();

    public int IndexOf(T item) => (int)AsNode().IndexOf(item);

    public bool Contains(T item) => IndexOf(item) >= 0;

    public void CopyTo(T[] array, int arrayIndex) => AsNode().Collect().CopyTo(array, arrayIndex);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => new Enumerator(elements);

    void ICollection<T>.Add(T item) => throw ReadOnly();

    void ICollection<T>.Clear() => throw ReadOnly();

    bool ICollection<T>.Remove(T item) => throw ReadOnly();

    void IList<T>.Insert(int index, T item) => throw ReadOnly();

    void IList<T>.RemoveAt(int index) => throw ReadOnly();

    internal override Node<T> AsNode() => new LazyArrayNode<TSource, T>(elements);

    private static NotSupportedException ReadOnly() => new("A group cannot be changed. Call ToList for a copy that can.");

    private sealed class Enumerator(LazyArray<TSource, T> group) : IEnumerator<T>
    {
        private int next;

        public T Current { get; private set; } = default!;

        object? IEnumerator.Current => Current;

        public bool MoveNext()
        {
            var found = next < group.Count;
            Current = found ? group.ValueAt(next++) : Current;
            return found;
        }

        public void Reset() => next = 0;

        public void Dispose()
        {
        }
    }
}
