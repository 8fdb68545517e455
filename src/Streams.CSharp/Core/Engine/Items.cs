using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>A pass over part of an array, or over a list that must keep its size. It lets one loop serve both.</summary>
internal struct Items<T>
{
    private readonly T[]? array;
    private readonly List<T>? list;
    private readonly int end;
    private int index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Items(T[] array, int start, int end) => (this.array, index, this.end) = (array, start, end);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Items(T[] array, long skip = 0) => (this.array, index, end) = (array, (int)Math.Min(skip, array.Length), array.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Items(List<T> list, long skip = 0) => (this.list, index, end) = (list, (int)Math.Min(skip, list.Count), list.Count);

    /// <summary>What is left. No user code may run while the span is in use.</summary>
    public readonly ReadOnlySpan<T> Span => list is null ? new(array, index, end - index) : CollectionsMarshal.AsSpan(list)[index..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next(out T element)
    {
        var at = index++;
        if (list is not null)
        {
            Errors.ThrowIfResized(list.Count != end);
        }

        if (at >= end)
        {
            element = default!;
            return false;
        }

        element = list is null ? array![at] : list[at];
        return true;
    }
}
