using System.Buffers;
using System.Numerics;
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

    // The logarithm of the number of elements expected.
    private readonly byte magnitude;

    /// <summary>Starts with room for about as many elements as are expected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pooled(long expected)
    {
        (isRented, magnitude) = (expected > Short, (byte)BitOperations.Log2((ulong)expected));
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
            (items, isRented) = (Grown(items, at, 1, isRented, magnitude), true);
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
            (items, isRented) = (Grown(items, Count, more, isRented, magnitude), true);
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
            GiveBack(items, Count);
            (items, isRented, Count) = ([], false, 0);
        }
    }

    // These two are static, so that a caller's copy of the struct can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T[] Grown(T[] full, int count, int more, bool isRented, int magnitude)
    {
        var needed = (long)count + more;
        if (needed > Array.MaxLength)
        {
            throw Errors.TooMany(needed);
        }

        // Once the guess is borne out, it goes for the expected size in long strides, each of which copies all that there is.
        // What is expected is only an upper bound, so the strides end where one would waste much memory.
        var length = Math.Clamp(1L << Math.Min(magnitude, 20), (count < 1 << 18 ? 4L : 2L) * count, 32L * count);
        var larger = ArrayPool<T>.Shared.Rent((int)Math.Clamp(length, needed, Array.MaxLength));
        new ReadOnlySpan<T>(full, 0, count).CopyTo(larger);
        if (isRented)
        {
            GiveBack(full, count);
        }

        return larger;
    }

    private static void GiveBack(T[] rented, int used)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            rented.AsSpan(0, used).Clear();
        }

        ArrayPool<T>.Shared.Return(rented);
    }
}
