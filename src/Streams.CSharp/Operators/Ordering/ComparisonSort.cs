using System.Numerics;

namespace Streams;

/// <summary>
/// A stable sort for keys that can only be compared. The framework's sorts will not do: they are not stable, and they wrap a
/// comparer's exceptions.
/// </summary>
internal readonly struct ComparisonSort(Column column, bool byAllKeys)
{
    private const int Few = 6;

    /// <inheritdoc cref="Column.Sort"/>
    public static void Sort(Span<Place> places, int from, int to, Column column, bool byAllKeys)
    {
        var sort = new ComparisonSort(column, byAllKeys);
        if (places.Length <= Few)
        {
            sort.Insert(places);
            return;
        }

        var scratch = new Pooled<Place>(places.Length);
        sort.Narrow(places, scratch.Extend(places.Length), from, to, splitsLeft: 2 * BitOperations.Log2((uint)places.Length));
        scratch.Release();
    }

    private int Compare(in Place left, in Place right) =>
        byAllKeys ? column.CompareRows(left.Row, right.Row) : column.Compare(left.Row, right.Row);

    /// <summary>Splits off rows that are not wanted, while they are most of them and the pivots are not all bad, and sorts the rest.</summary>
    private void Narrow(Span<Place> places, Span<Place> scratch, int from, int to, int splitsLeft)
    {
        (from, to) = (Math.Max(from, 0), Math.Min(to, places.Length));
        if (from >= to)
        {
            return;
        }

        if (splitsLeft == 0 || places.Length <= 2 * Few || to - from > places.Length / 2)
        {
            places.CopyTo(scratch);
            Merge(scratch[..places.Length], places);
            return;
        }

        var (less, notGreater) = Split(places, scratch);
        Narrow(places[..less], scratch, from, to, splitsLeft - 1);
        Narrow(places[notGreater..], scratch, from - notGreater, to - notGreater, splitsLeft - 1);
    }

    /// <summary>Stably puts first the rows less than a pivot, then those equal to it, then the rest.</summary>
    private (int Less, int NotGreater) Split(Span<Place> places, Span<Place> scratch)
    {
        var quarter = places.Length / 4;
        Span<Place> candidates = [places[quarter], places[2 * quarter], places[3 * quarter]];
        Insert(candidates);
        var (pivot, less, equal, greater) = (candidates[1], 0, 0, places.Length);
        foreach (var place in places)
        {
            var order = Compare(place, pivot);
            (order < 0 ? ref places[less++] : ref order == 0 ? ref scratch[equal++] : ref scratch[--greater]) = place;
        }

        scratch[greater..places.Length].Reverse();
        scratch[..equal].CopyTo(places[less..]);
        scratch[greater..places.Length].CopyTo(places[(less + equal)..]);
        return (less, less + equal);
    }

    /// <summary>Sorts into <paramref name="target"/>. Both spans start with the same rows.</summary>
    private void Merge(Span<Place> scratch, Span<Place> target)
    {
        if (target.Length <= Few)
        {
            Insert(target);
            return;
        }

        var middle = target.Length / 2;
        Merge(target[..middle], scratch[..middle]);
        Merge(target[middle..], scratch[middle..]);
        var (left, right, i) = (0, middle, 0);
        while (left < middle && right < target.Length)
        {
            target[i++] = Compare(scratch[left], scratch[right]) <= 0 ? scratch[left++] : scratch[right++];
        }

        (left < middle ? scratch[left..middle] : scratch[right..]).CopyTo(target[i..]);
    }

    private void Insert(Span<Place> places)
    {
        for (var i = 1; i < places.Length; i++)
        {
            var (place, at) = (places[i], i);
            for (; at > 0 && Compare(places[at - 1], place) > 0; at--)
            {
                places[at] = places[at - 1];
            }

            places[at] = place;
        }
    }
}
