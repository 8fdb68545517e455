using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Strings in the default order. They are sorted and merged as bytes, and decoded only on their way out.</summary>
internal sealed class CodePointFormat : RecordFormat<string, (ulong Key, ArraySegment<byte> Bytes)>
{
    private const int KeyBytes = 7, DeepestLevel = 32;

    private readonly OrderedText text = new();

    public override Batch NewBatch(long memoryBytes) => new(memoryBytes, long.MaxValue);

    public override ReadOnlySpan<byte> Encode(string element) => text.Encode(element);

    // Strings that are equal by code point cannot be told apart, so any sort of them is stable.
    public override void Sort(Batch batch) => Sort(batch, batch.Slots, 0, 0);

    public override (ulong Key, ArraySegment<byte> Bytes) Parse(ArraySegment<byte> bytes) => (KeyOf(bytes), bytes);

    public override int Compare((ulong Key, ArraySegment<byte> Bytes) x, (ulong Key, ArraySegment<byte> Bytes) y) =>
        x.Key == y.Key ? x.Bytes.AsSpan().SequenceCompareTo(y.Bytes) : x.Key < y.Key ? -1 : 1;

    public override ArraySegment<byte> BytesOf((ulong Key, ArraySegment<byte> Bytes) record) => record.Bytes;

    public override string ValueOf((ulong Key, ArraySegment<byte> Bytes) record) => text.Decode(record.Bytes)!;

    /// <summary>The first seven bytes, and then how many there are, where eight stands for more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > KeyBytes)
        {
            return (BinaryPrimitives.ReadUInt64BigEndian(bytes) & ~0xFFul) | (KeyBytes + 1);
        }

        var key = (ulong)bytes.Length;
        for (var i = 0; i < bytes.Length; i++)
        {
            key |= (ulong)bytes[i] << (8 * (KeyBytes - i));
        }

        return key;
    }

    /// <summary>
    /// Sorts records that agree up to <paramref name="offset"/>, by their next few bytes and then each tie by the bytes
    /// after those. The keys lie in the slots, so that comparing does not go to memory for the records.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sort(Batch batch, Span<Slot> slots, int offset, int level)
    {
        if (level == DeepestLevel)
        {
            SortByComparing(batch, slots);
            return;
        }

        offset += SharedLength(batch, slots, offset);
        foreach (ref var slot in slots)
        {
            slot.Key = KeyOf(batch[slot].AsSpan(offset));
        }

        KeySort.Sort(slots);
        for (int start = 0, end = 1; start < slots.Length; start = end++)
        {
            while (end < slots.Length && slots[end].Key == slots[start].Key)
            {
                end++;
            }

            if (end - start > 1 && (byte)slots[start].Key > KeyBytes)
            {
                Sort(batch, slots[start..end], offset + KeyBytes, level + 1);
            }
        }
    }

    private static void SortByComparing(Batch batch, Span<Slot> slots) => slots.Sort((x, y) => batch[x].AsSpan().SequenceCompareTo(batch[y]));

    private static int SharedLength(Batch batch, Span<Slot> slots, int offset)
    {
        ReadOnlySpan<byte> shared = slots.IsEmpty ? [] : batch[slots[0]].AsSpan(offset);
        for (var i = 1; i < slots.Length && !shared.IsEmpty; i++)
        {
            shared = shared[..shared.CommonPrefixLength(batch[slots[i]].AsSpan(offset))];
        }

        return shared.Length;
    }
}
