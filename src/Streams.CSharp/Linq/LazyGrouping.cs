using System.Collections;
using System.Runtime.CompilerServices;

namespace Streams.Linq;

/// <summary>
/// A group whose elements are each computed when they are first read, by one thread. It is a stream as well as a list.
/// A thunk for each element would take three times as long as LINQ's whole <c>GroupBy</c>.
/// </summary>
internal sealed class LazyGrouping<TKey, TSource, T>(TKey key, TSource[] inputs, Func<TSource, T> selector)
    : Stream<T>, IGrouping<TKey, T>, IList<T>, IReadOnlyList<T>
{
    private const int Untouched = 0, Computed = -1;

    // A state is one of the two above, or else the number of the thread that is computing the value.
    private (T Value, int State)[]? slots;

    public TKey Key => key;

    public int Count => inputs.Length;

    bool ICollection<T>.IsReadOnly => true;

    public T this[int index]
    {
        get => (uint)index < (uint)Count ? Element(index) : throw new ArgumentOutOfRangeException(nameof(index));
        set => throw ReadOnly();
    }

    public override Thriter<T> GetThriter() => AsNode().GetThriter();

    public int IndexOf(T item) => (int)AsNode().IndexOf(item);

    public bool Contains(T item) => IndexOf(item) >= 0;

    public void CopyTo(T[] array, int arrayIndex) => AsNode().Collect().CopyTo(array, arrayIndex);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => new Enumerator(this);

    void ICollection<T>.Add(T item) => throw ReadOnly();

    void ICollection<T>.Clear() => throw ReadOnly();

    bool ICollection<T>.Remove(T item) => throw ReadOnly();

    void IList<T>.Insert(int index, T item) => throw ReadOnly();

    void IList<T>.RemoveAt(int index) => throw ReadOnly();

    internal override Node<T> AsNode() => Node.Of(Source.Enumerate(0, Count - 1).Map(Element));

    private static NotSupportedException ReadOnly() => new("A group cannot be changed. Call ToList for a copy that can.");

    /// <summary>Waits until this thread may compute a value, and gives false if another has.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryClaim(ref int state, int thread)
    {
        var waiting = default(SpinWait);
        while (Interlocked.CompareExchange(ref state, thread, Untouched) is not Untouched and var found)
        {
            if (found == Computed)
            {
                return false;
            }

            if (found == thread)
            {
                throw new InvalidOperationException("An element of a group needs its own value.");
            }

            waiting.SpinOnce();
        }

        return true;
    }

    private T Element(int index)
    {
        ref var slot = ref (slots ?? MakeSlots())[index];
        if (Volatile.Read(ref slot.State) != Computed)
        {
            Compute(ref slot, inputs[index]);
        }

        return slot.Value;
    }

    private (T, int)[] MakeSlots() => Interlocked.CompareExchange(ref slots, new (T, int)[Count], null) ?? slots;

    private void Compute(ref (T Value, int State) slot, TSource input)
    {
        var thread = Environment.CurrentManagedThreadId;
        if (Interlocked.CompareExchange(ref slot.State, thread, Untouched) != Untouched && !TryClaim(ref slot.State, thread))
        {
            return;
        }

        var outcome = Untouched;
        try
        {
            (slot.Value, outcome) = (selector(input), Computed);
        }
        finally
        {
            Volatile.Write(ref slot.State, outcome);
        }
    }

    private sealed class Enumerator(LazyGrouping<TKey, TSource, T> group) : IEnumerator<T>
    {
        private int next;

        public T Current { get; private set; } = default!;

        object? IEnumerator.Current => Current;

        public bool MoveNext()
        {
            var found = next < group.Count;
            Current = found ? group.Element(next++) : Current;
            return found;
        }

        public void Reset() => next = 0;

        public void Dispose()
        {
        }
    }
}
