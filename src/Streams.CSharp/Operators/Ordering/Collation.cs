using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>Sorts strings by a culture's sort keys. Making one takes about as long as three comparisons, and they order as plain units.</summary>
internal static class Collation
{
    /// <summary>With fewer rows, comparing is quicker.</summary>
    private const int FewestRows = 48;

    /// <summary>A long string's key is long too, while a comparison mostly ends at its start.</summary>
    private const int LongestText = 64;

    // Elsewhere the runtime may have no sort keys.
    private static bool IsSupported => OperatingSystem.IsLinux() || OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();

    /// <summary>Stably sorts all the places, and gives those that tie one code. If it gives false, they are as they were.</summary>
    public static bool TrySort(ReadOnlySpan<string?> texts, Span<Place> places, StringComparer? comparer, bool descending)
    {
        if (places.Length < FewestRows || !IsSupported
            || !StringComparer.IsWellKnownCultureAwareComparer(comparer, out var culture, out var options)
            || options is not (CompareOptions.None or CompareOptions.IgnoreCase))
        {
            return false;
        }

        var (column, sorted) = (new Column<string?>(StringComparer.Ordinal, descending, places.Length, next: null), new Pooled<Place>(places.Length));
        var order = sorted.Extend(places.Length);
        var isSorted = TryLoad(texts, places, column, order, culture, options);
        if (isSorted)
        {
            column.Sort(order, 0, order.Length);
            isSorted = TryConfirm(texts, places, order, comparer!, descending ? -1 : 1);
        }

        if (isSorted)
        {
            order.CopyTo(places);
        }

        column.ReleaseAll();
        sorted.Release();
        return isSorted;
    }

    private static bool TryLoad(
        ReadOnlySpan<string?> texts, Span<Place> places, Column<string?> column, Span<Place> order, CompareInfo culture, CompareOptions options)
    {
        // No character expands to more than 18 others, and each of those takes a few bytes.
        Span<char> units = stackalloc char[LongestText * 64];
        var bytes = MemoryMarshal.AsBytes(units);
        for (var i = 0; i < places.Length; i++)
        {
            var text = texts[places[i].Row];
            if (text?.Length > LongestText)
            {
                return false;
            }

            var length = text is null ? 0 : culture.GetSortKey(text, bytes[..^1], options);
            bytes[length] = 0;
            var key = MemoryMarshal.Cast<char, ushort>(units[..((length + 1) / 2)]);
            if (BitConverter.IsLittleEndian)
            {
                BinaryPrimitives.ReverseEndianness(key, key);
            }

            column.Add(text is null ? null : new(units[..key.Length]));
            order[i].Row = i;
        }

        return true;
    }

    /// <summary>The comparer has the last word, since its order can differ from that of the keys for text that is not normalized.</summary>
    private static bool TryConfirm(ReadOnlySpan<string?> texts, Span<Place> places, Span<Place> order, StringComparer comparer, int sign)
    {
        var (rank, before) = (0UL, -1);
        foreach (ref var place in order)
        {
            var (index, text) = (place.Row, texts[places[place.Row].Row]);
            var prior = before < 0 ? text : texts[places[before].Row];
            var step = string.Equals(prior, text, StringComparison.Ordinal) ? 0 : sign * Math.Sign(comparer.Compare(text, prior));
            if (step < 0 || (step == 0 && index < before))
            {
                return false;
            }

            (place.Row, place.Code, before) = (places[index].Row, rank += (ulong)step, index);
        }

        return true;
    }
}
