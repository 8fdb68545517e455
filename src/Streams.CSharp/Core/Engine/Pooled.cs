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

    private const int MagnitudeShift = 32;
    private const long RentedBit = 1L << 40;

    private T[] items;

    // The count, the logarithm of the number expected, and whether the array is rented. As three fields they would push a
    // compiled loop's index out of its register.
    private long tally;

    /// <summary>Starts with room for about as many elements as are expected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pooled(long expected)
    {
        if (expected > Short)
        {
            tally = RentedBit | ((long)BitOperations.Log2((ulong)expected) << MagnitudeShift);
            items = ArrayPool<T>.Shared.Rent((int)Math.Min(expected, LongestGuess));
        }
        else
        {
            items = new T[expected];
        }
    }

    /// <summary>Fills a new array of the caller's, which <see cref="ToArray"/> gives back if it is just full.</summary>
    public Pooled(T[] room) => items = room;

    public readonly int Count => (int)tally;

    public readonly Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(items), Count);
    }

    /// <summary>The array, whose first <see cref="Count"/> places are in use.</summary>
    public readonly T[] Room => items;

    /// <summary>Takes over a new array of the caller's, all of which is in use.</summary>
    public static Pooled<T> Full(T[] elements) => new(elements) { tally = elements.Length };

    /// <summary>The elements from an index on, for a sink.</summary>
    public readonly Items<T> From(int start) => new(items, start, Count);

    private readonly bool IsRented => (tally & RentedBit) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T element)
    {
        var at = Count;
        if ((uint)at < (uint)items.Length)
        {
            // The array is exactly a T[], so the store needs no check of the element's type.
            Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (uint)at) = element;
        }
        else
        {
            items = GrownWith(items, tally, element);
            tally |= RentedBit;
        }

        tally++;
    }

    /// <summary>Adds places, which may hold anything, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int more)
    {
        if (more > items.Length - Count)
        {
            items = Grown(items, tally, more);
            tally |= RentedBit;
        }

        tally += more;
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

        tally -= Count - count;
    }

    /// <summary>Gives the elements, and is of no more use.</summary>
    public T[] ToArray()
    {
        if (!IsRented && Count == items.Length)
        {
            return items;
        }

        var result = Count == 0 ? [] : GC.AllocateUninitializedArray<T>(Count);
        Span.CopyTo(result);
        Release();
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        if (IsRented)
        {
            GiveBack(items, Count);
            (items, tally) = ([], 0);
        }
    }

    // These are static, so that a caller's copy of the struct can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T[] GrownWith(T[] full, long tally, T element)
    {
        var larger = Grown(full, tally, 1);
        larger[(int)tally] = element;
        return larger;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T[] Grown(T[] full, long tally, int more)
    {
        var (count, magnitude) = ((int)tally, (int)(byte)(tally >> MagnitudeShift));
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
        if ((tally & RentedBit) != 0)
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
