using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>A stable sort by codes, which deals rows into buckets by their leading bits and goes on only in the buckets that are wanted.</summary>
internal static class RadixSort
{
    private const int Few = 24, MostBits = 11;

    /// <inheritdoc cref="Column.Sort"/>
    public static void Sort(Span<Place> places, int from, int to)
    {
        if (places.Length <= Few)
        {
            Insert(places);
            return;
        }

        var scratch = new Pooled<Place>(places.Length);
        Deal(places, scratch.Extend(places.Length), from, to);
        scratch.Release();
    }

    private static void Deal(Span<Place> places, Span<Place> scratch, int from, int to)
    {
        var (least, most) = (ulong.MaxValue, 0UL);
        foreach (ref var place in places)
        {
            (least, most) = (Math.Min(least, place.Code), Math.Max(most, place.Code));
        }

        if (least == most)
        {
            return;
        }

        // There are about as many buckets as rows, spread over the codes that occur.
        var bits = Math.Min(BitOperations.Log2((uint)places.Length) + 1, MostBits);
        var shift = Math.Max(0, BitOperations.Log2(most - least) + 1 - bits);
        Span<int> ends = stackalloc int[(int)((most - least) >> shift) + 1];
        Scatter(places, scratch, ends, least, shift);
        scratch[..places.Length].CopyTo(places);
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
                Insert(places[unfinished..start]);
                Deal(places[start..end], scratch, from - start, to - start);
                unfinished = end;
            }

            if ((start = end) >= to)
            {
                break;
            }
        }

        Insert(places[unfinished..start]);
    }

    // Apart from its caller, whose stackalloc would keep these loops from being optimised while they run.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Scatter(Span<Place> places, Span<Place> target, Span<int> ends, ulong least, int shift)
    {
        foreach (ref var place in places)
        {
            ends[(int)((place.Code - least) >> shift)]++;
        }

        var before = 0;
        foreach (ref var end in ends)
        {
            (end, before) = (before, before + end);
        }

        foreach (ref var place in places)
        {
            target[ends[(int)((place.Code - least) >> shift)]++] = place;
        }
    }

    private static void Insert(Span<Place> places)
    {
        for (var i = 1; i < places.Length; i++)
        {
            var (code, row, at) = (places[i].Code, places[i].Row, i);
            for (; at > 0 && places[at - 1].Code > code; at--)
            {
                places[at] = places[at - 1];
            }

            (places[at].Code, places[at].Row) = (code, row);
        }
    }
}
