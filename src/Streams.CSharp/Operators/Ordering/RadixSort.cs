using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Gives an item a number that it sorts by.</summary>
internal interface ICoding<TItem>
{
    ulong CodeOf(in TItem item);
}

/// <summary>A stable sort by codes, which deals rows into buckets by their leading bits and goes on only in the buckets that are wanted.</summary>
internal readonly struct RadixSort<TItem, TCoding>(TCoding coding)
    where TCoding : struct, ICoding<TItem>
{
    private const int Few = 24, MostBits = 11;

    /// <inheritdoc cref="Column.Sort"/>
    public void Sort(Span<TItem> items, int from, int to)
    {
        if (items.Length <= Few)
        {
            Insert(items);
            return;
        }

        var scratch = new Pooled<TItem>(items.Length);
        Deal(items, scratch.Extend(items.Length), from, to);
        scratch.Release();
    }

    private void Deal(Span<TItem> items, Span<TItem> scratch, int from, int to)
    {
        var (least, most) = (ulong.MaxValue, 0UL);
        foreach (ref var item in items)
        {
            var code = coding.CodeOf(item);
            (least, most) = (Math.Min(least, code), Math.Max(most, code));
        }

        if (least == most)
        {
            return;
        }

        // There are about as many buckets as rows, spread over the codes that occur.
        var bits = Math.Min(BitOperations.Log2((uint)items.Length) + 1, MostBits);
        var shift = Math.Max(0, BitOperations.Log2(most - least) + 1 - bits);
        Span<int> ends = stackalloc int[(int)((most - least) >> shift) + 1];
        Scatter(items, scratch, ends, least, shift);
        scratch[..items.Length].CopyTo(items);
        if (shift == 0)
        {
            return;
        }

        // Small buckets that follow one another are finished together, since no row moves out of its own.
        var (start, unfinished) = (0, 0);
        foreach (var end in ends)
        {
            if (end <= from)
            {
                unfinished = end;
            }
            else if (end - start > Few)
            {
                Insert(items[unfinished..start]);
                Deal(items[start..end], scratch, from - start, to - start);
                unfinished = end;
            }

            if ((start = end) >= to)
            {
                break;
            }
        }

        Insert(items[unfinished..start]);
    }

    // Apart from its caller, whose stackalloc would keep these loops from being optimised while they run.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Scatter(Span<TItem> items, Span<TItem> target, Span<int> ends, ulong least, int shift)
    {
        foreach (ref var item in items)
        {
            ends[(int)((coding.CodeOf(item) - least) >> shift)]++;
        }

        var before = 0;
        foreach (ref var end in ends)
        {
            (end, before) = (before, before + end);
        }

        foreach (ref var item in items)
        {
            target[ends[(int)((coding.CodeOf(item) - least) >> shift)]++] = item;
        }
    }

    private void Insert(Span<TItem> items)
    {
        for (var i = 1; i < items.Length; i++)
        {
            var (item, code, at) = (items[i], coding.CodeOf(items[i]), i);
            for (; at > 0 && coding.CodeOf(items[at - 1]) > code; at--)
            {
                items[at] = items[at - 1];
            }

            items[at] = item;
        }
    }
}
