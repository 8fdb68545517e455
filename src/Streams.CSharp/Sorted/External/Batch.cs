using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>Where a record lies in its batch, and a key by which a sort may order it.</summary>
internal record struct Slot(ulong Key, int Start, int Length);

/// <summary>
/// Encoded records in one array, which fills with their bytes from the front and with their slots from the back. So its
/// size is known exactly, whatever the lengths of the records, and the collector has one object to look at.
/// </summary>
internal sealed class Batch(long maxBytes, long maxCount)
{
    private const int SlotBytes = 16, SmallestArray = 1024, Growth = 8, FetchedTogether = 64;

    private readonly int limit = (int)Math.Min(maxBytes, Array.MaxLength) / SlotBytes * SlotBytes;
    private byte[] array = [];
    private int used;
    private int count;

    /// <summary>The slots. Until they are sorted, the last record to be added comes first.</summary>
    public Span<Slot> Slots => MemoryMarshal.Cast<byte, Slot>(array.AsSpan(array.Length - (count * SlotBytes)));

    public ArraySegment<byte> this[Slot slot] => new(array, slot.Start, slot.Length);

    /// <summary>An empty batch takes a record of any length.</summary>
    public bool HasRoomFor(int length) => count == 0 || (count < maxCount && BytesWith(length) <= limit);

    public void Add(ReadOnlySpan<byte> record)
    {
        if (BytesWith(record.Length) > array.Length)
        {
            Grow(BytesWith(record.Length));
        }

        record.CopyTo(array.AsSpan(used));
        count++;
        Slots[0] = new(0, used, record.Length);
        used += record.Length;
    }

    public void Clear() => (used, count) = (0, 0);

    /// <summary>The records in the order of their slots.</summary>
    public IEnumerable<ArraySegment<byte>> Records()
    {
        for (var i = 0; i < count; i++)
        {
            if (i % FetchedTogether == 0)
            {
                _ = Fetch(Slots[i..Math.Min(i + FetchedTogether, count)]);
            }

            yield return this[Slots[i]];
        }
    }

    private long BytesWith(int length) => (long)used + length + ((count + 1L) * SlotBytes);

    /// <summary>Touches records that lie far apart, so that their cache misses overlap instead of following one another.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private int Fetch(ReadOnlySpan<Slot> slots)
    {
        var sum = 0;
        foreach (var slot in slots)
        {
            sum += array[slot.Start] + array[slot.Start + slot.Length];
        }

        // The sum means nothing. Returning it keeps the compiler from dropping the reads.
        return sum;
    }

    /// <summary>Sizes are counted down from the limit, so that the last copy holds little beside the full-sized array.</summary>
    private void Grow(long needed)
    {
        var size = Math.Max(limit, needed);
        while (size / Growth >= Math.Max(needed, SmallestArray))
        {
            size /= Growth;
        }

        var larger = GC.AllocateUninitializedArray<byte>(checked((int)((size + SlotBytes - 1) / SlotBytes * SlotBytes)));
        array.AsSpan(0, used).CopyTo(larger);
        MemoryMarshal.AsBytes(Slots).CopyTo(larger.AsSpan(larger.Length - (count * SlotBytes)));
        array = larger;
    }
}
