using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>A growing array for the length of one call. A long one comes from the shared pool; after a failure it is simply collected.</summary>
internal struct Pooled<T>
{
    /// <summary>Up to this length, a new array takes less time than renting one and giving it back.</summary>
    private const int Short = 16;

    /// <summary>The most room that is taken on a guess.</summary>
    private const int LongestGuess = 1 << 12;

    private T[] items;
    private bool isRented;

    /// <summary>Starts with room for about as many elements as are expected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pooled(long expected)
    {
        isRented = expected > Short;
        items = isRented ? ArrayPool<T>.Shared.Rent((int)Math.Min(expected, LongestGuess)) : new T[expected];
    }

    /// <summary>Fills a new array of the caller's, which <see cref="ToArray"/> gives back if it is just full.</summary>
    public Pooled(T[] room) => items = room;

    public int Count { readonly get; private set; }

    public readonly Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(items), Count);
    }

    /// <summary>The array, whose first <see cref="Count"/> places are in use.</summary>
    public readonly T[] Room => items;

    /// <summary>The elements from an index on, for a sink.</summary>
    public readonly Items<T> From(int start) => new(items, start, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T element)
    {
        var at = Count;
        if (at == items.Length)
        {
            this = Grown(this, 1);
        }

        // The array is exactly a T[], so the store needs no check of the element's type.
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), at) = element;
        Count = at + 1;
    }

    /// <summary>Adds places, which may hold anything, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int more)
    {
        if (more > items.Length - Count)
        {
            this = Grown(this, more);
        }

        Count += more;
        return Span[^more..];
    }

    /// <summary>Keeps only the first elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Truncate(int count)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            Span[count..].Clear();
        }

        Count = count;
    }

    /// <summary>Gives the elements, and is of no more use.</summary>
    public T[] ToArray()
    {
        var result = !isRented && Count == items.Length ? items : Span.ToArray();
        Release();
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        if (isRented)
        {
            Truncate(0);
            ArrayPool<T>.Shared.Return(items);
            (items, isRented) = ([], false);
        }
    }

    // By value, so that a caller's copy can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Pooled<T> Grown(Pooled<T> full, int more)
    {
        var (count, needed) = (full.Count, (long)full.Count + more);
        if (needed > Array.MaxLength)
        {
            throw Errors.TooMany(needed);
        }

        var larger = ArrayPool<T>.Shared.Rent((int)Math.Clamp(count < 1 << 18 ? 4L * count : 2L * count, needed, Array.MaxLength));
        full.Span.CopyTo(larger);
        full.Release();
        return new(larger) { isRented = true, Count = count };
    }
}
