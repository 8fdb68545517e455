using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Sorts slots by their keys, in place.</summary>
internal static class KeySort
{
    private const int FewSlots = 16;

    public static void Sort(Span<Slot> slots) => Sort(slots, 0, 3 * BitOperations.Log2((uint)slots.Length));

    /// <summary>A quicksort of keys that are no less than <paramref name="floor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sort(Span<Slot> slots, ulong floor, int splitsLeft)
    {
        while (slots.Length > FewSlots)
        {
            if (splitsLeft-- == 0)
            {
                // The pivots have been bad. The framework's sort is slower, but never quadratic.
                slots.Sort(static (x, y) => x.Key.CompareTo(y.Key));
                return;
            }

            var quarter = slots.Length / 4;
            var (a, b, c) = (slots[quarter].Key, slots[2 * quarter].Key, slots[3 * quarter].Key);
            var pivot = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));

            // When the pivot is the least possible key, those equal to it are split off, and need no more sorting.
            var lower = MoveForward(slots, pivot == floor ? pivot : pivot - 1);
            if (pivot != floor)
            {
                Sort(slots[..lower], floor, splitsLeft);
            }

            slots = slots[lower..];
            floor = pivot;
        }

        Insert(slots);
    }

    /// <summary>Puts the keys up to a bound first, and counts them. No branch depends on a key, so none is mispredicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MoveForward(Span<Slot> slots, ulong bound)
    {
        var lower = 0;
        foreach (ref var place in slots)
        {
            var slot = place;
            place = slots[lower];
            slots[lower] = slot;
            lower += slot.Key <= bound ? 1 : 0;
        }

        return lower;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Insert(Span<Slot> slots)
    {
        for (var i = 1; i < slots.Length; i++)
        {
            var (slot, at) = (slots[i], i);
            for (; at > 0 && slots[at - 1].Key > slot.Key; at--)
            {
                slots[at] = slots[at - 1];
            }

            slots[at] = slot;
        }
    }
}
