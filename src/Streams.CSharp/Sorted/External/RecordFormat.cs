using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>How one traversal of an external sort encodes and orders its elements.</summary>
/// <typeparam name="T">An element.</typeparam>
/// <typeparam name="TRecord">An encoded element, with whatever it takes to compare it.</typeparam>
internal abstract class RecordFormat<T, TRecord> : IComparer<TRecord>
{
    /// <summary>A batch that can be filled and sorted within a budget.</summary>
    public abstract Batch NewBatch(long memoryBytes);

    /// <summary>The bytes of an element, which are valid until the next call.</summary>
    public abstract ReadOnlySpan<byte> Encode(T element);

    /// <summary>Orders the slots of a batch stably.</summary>
    public abstract void Sort(Batch batch);

    public abstract TRecord Parse(ArraySegment<byte> bytes);

    public abstract int Compare(TRecord? x, TRecord? y);

    public abstract ArraySegment<byte> BytesOf(TRecord record);

    public abstract T ValueOf(TRecord record);
}

/// <summary>For an order that only a comparer of keys knows, so that records are decoded to be compared.</summary>
internal abstract class ComparedFormat<T, TKey>(Func<T, TKey> key, IComparer<TKey> comparer) : RecordFormat<T, Decoded<T, TKey>>
{
    // What sorting holds for each record besides its contents: an object's header, and rows in lists that grow by doubling.
    private static readonly int RowBytes = 160 + (3 * Unsafe.SizeOf<TKey>());

    /// <summary>A quarter of the budget is for the bytes, half for what they decode to, and a quarter for the rows.</summary>
    public sealed override Batch NewBatch(long memoryBytes) => new(memoryBytes / 4, memoryBytes / 4 / RowBytes);

    public sealed override void Sort(Batch batch)
    {
        batch.Slots.Reverse();
        Source.Of(batch.Slots.ToArray()).SortOn(slot => key(Decode(batch[slot])), comparer).ToArray().CopyTo(batch.Slots);
    }

    public sealed override Decoded<T, TKey> Parse(ArraySegment<byte> bytes)
    {
        var value = Decode(bytes);
        return new(value, key(value), bytes);
    }

    public sealed override int Compare(Decoded<T, TKey> x, Decoded<T, TKey> y) => comparer.Compare(x.Key, y.Key);

    public sealed override ArraySegment<byte> BytesOf(Decoded<T, TKey> record) => record.Bytes;

    public sealed override T ValueOf(Decoded<T, TKey> record) => record.Value;

    protected abstract T Decode(ArraySegment<byte> bytes);
}

internal readonly record struct Decoded<T, TKey>(T Value, TKey Key, ArraySegment<byte> Bytes);

/// <summary>Strings under a comparer.</summary>
internal sealed class ComparedTextFormat(IComparer<string> comparer) : ComparedFormat<string, string>(static text => text, comparer)
{
    private readonly OrderedText text = new();

    public override ReadOnlySpan<byte> Encode(string element) => text.Encode(element);

    protected override string Decode(ArraySegment<byte> bytes) => text.Decode(bytes)!;
}
