using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A queue of unforced elements that can hand out its contents in O(1). No slot is written twice: when the array is full,
/// what is still queued moves to a new one. So a group that was handed out never changes.
/// </summary>
/// <param name="most">The capacity that it grows to, as elements arrive. It must have room for the longest queue.</param>
/// <param name="first">The capacity that it starts with.</param>
internal sealed class GroupBuffer<T>(long most, int first = 16)
{
    private T[] values = [];

    // The elements that were unforced when they were added; null while this array of values has none.
    private Suspension<T>?[]? cells;
    private int start;
    private int end;

    public int Count => end - start;

    /// <summary>Whether no element is left to compute.</summary>
    public bool IsEvaluated => cells is null || Array.TrueForAll(cells[start..end], static cell => cell is null or { IsSettled: true });

    public Thunk<T> this[int index] => GroupNode<T>.Element(values, cells, start + index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ValueAt(int index) => cells is null ? values[start + index] : this[index].Value;

    /// <summary>The contents as they are now.</summary>
    public Node<T> Snapshot() =>
        cells is null && Count == values.Length ? new ArrayNode<T>(values) : new GroupNode<T>(values, cells, start, Count);

    public void Drop(int count) => start += Math.Min(count, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Thunk<T> element)
    {
        MakeRoom();
        if (element.Cell is { HasValue: false } cell)
        {
            // Through a span, the store needs no check of the cell's class.
            (cells ??= new Suspension<T>?[values.Length]).AsSpan()[end++] = cell;
        }
        else
        {
            values[end++] = element.Value;
        }
    }

    /// <summary>Reads until it holds <paramref name="count"/> elements, and gives false if the input ends first.</summary>
    public bool Fill(Stepper<T> input, bool isReady, long count)
    {
        while (Count < count)
        {
            if (!input.NextUnforced(isReady, out var element))
            {
                return false;
            }

            Add(element);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeRoom()
    {
        if (end == values.Length)
        {
            MoveToNewArray();
        }
    }

    private void MoveToNewArray()
    {
        var capacity = (int)Math.Min(Math.Max(first, 2L * values.Length), Math.Min(most, Array.MaxLength));
        if (capacity == Count)
        {
            throw new InvalidOperationException("A group or a cursor has more elements than an array can hold. Bound it first with Take.");
        }

        values = Moved(values, capacity);
        cells = cells is not null && Count > 0 ? Moved(cells, capacity) : null;
        (start, end) = (0, Count);
    }

    private TItem[] Moved<TItem>(TItem[] items, int capacity)
    {
        var copy = new TItem[capacity];
        if (Count > 0)
        {
            Array.Copy(items, start, copy, 0, Count);
        }

        return copy;
    }
}

/// <summary>A part of a <see cref="GroupBuffer{T}"/>.</summary>
internal sealed class GroupNode<T>(T[] values, Suspension<T>?[]? cells, int start, int count)
    : IndexedNode<T>(Extent.Exactly(count), default, cells is null ? Traits.Plain : Traits.InMemory)
{
    public static Thunk<T> Element(T[] values, Suspension<T>?[]? cells, long slot) =>
        cells?[slot] is { } cell ? new(cell) : Thunk.Of(values[slot]);

    public override Stepper<T> Open() => cells is null ? new ArrayStepper<T>(values, start, start + (int)Count) : base.Open();

    public override bool Push(Sink<T> sink, long skip) =>
        cells is null ? sink.AcceptAll(new(values, start + (int)Math.Min(skip, Count), start + (int)Count)) : base.Push(sink, skip);

    public override T ValueAt(long index) => cells is null ? values[start + index] : At(index, null).Value;

    public override Thunk<T> At(long index, Trail? trail) => Element(values, cells, start + index);

    protected override bool TryFindSpan(out ReadOnlySpan<T> span)
    {
        span = cells is null ? new(values, start, (int)Count) : default;
        return cells is null;
    }
}
