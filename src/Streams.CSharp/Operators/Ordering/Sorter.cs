using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// One run of a stable sort: the rows, and a column for each key. If only one end of the order is wanted, it thins the rows out
/// whenever it has twice as many as that, and from then on turns away each row that cannot beat the worst of those kept.
/// </summary>
internal sealed class Sorter<T>(long limit, bool fromEnd, long most, long room)
{
    private const int LeastSlack = 16;

    private readonly long most = most;
    private Pooled<T> rows = new(room);
    private Column? columns;
    private Sink<T>[] laterKeys = [];

    // The count from which each new row is looked at: at first the most to hold, and after thinning out the limit.
    private long watchedFrom = most;

    /// <summary>The first or the last <paramref name="limit"/> elements in order, but for <paramref name="skip"/> of them.</summary>
    public static Held<T> Sort(Node<T> source, SortKey<T> lastKey, long limit, bool fromEnd, long skip)
    {
        var most = limit < Array.MaxLength / 2 ? limit + Math.Max(limit, LeastSlack) : long.MaxValue;
        var room = Math.Min(most, Collector<T>.Guess(source));
        var sorter = new Sorter<T>(limit, fromEnd, most, room);
        source.Drain(sorter.Start(lastKey, room));
        return sorter.Finish(skip);
    }

    /// <summary>Adds a row whose first key has been added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T element)
    {
        foreach (var key in laterKeys)
        {
            key.Accept(element);
        }

        if (rows.Count < watchedFrom)
        {
            rows.Add(element);
        }
        else
        {
            AddIfWanted(element);
        }
    }

    private Sink<T> Start(SortKey<T> key, long room)
    {
        var later = 0;
        for (var earlier = key.Earlier; earlier is not null; earlier = earlier.Earlier)
        {
            later++;
        }

        for (laterKeys = later == 0 ? laterKeys : new Sink<T>[later]; later > 0; key = key.Earlier!)
        {
            laterKeys[--later] = key.Start(ref columns, room, next: null);
        }

        return key.Start(ref columns, room, this);
    }

    private void AddIfWanted(T element)
    {
        // Of equal rows, the first comes first and the last comes last.
        if (watchedFrom == limit && (columns!.CompareRows(rows.Count, fromEnd ? 0 : (int)limit - 1) < 0) == fromEnd)
        {
            columns.DropLastRow();
            return;
        }

        rows.Add(element);
        if (rows.Count >= most)
        {
            var order = Order(skip: 0, out var wanted);
            var kept = order.Span[wanted];
            Column.Keep(ref rows, kept);
            columns!.KeepRows(kept);
            order.Release();
            watchedFrom = limit;
        }
    }

    private Held<T> Finish(long skip)
    {
        var omitted = (int)Math.Min(Math.Min(skip, limit), rows.Count);
        var order = Order(omitted, out var wanted);
        Column.Keep(ref rows, order.Span[wanted]);
        order.Release();
        columns!.ReleaseAll();
        return new(rows) { Omitted = omitted };
    }

    /// <summary>The rows' numbers, of which those in the wanted range are in their places.</summary>
    private Pooled<Place> Order(int skip, out Range wanted)
    {
        var (count, kept) = (rows.Count, (int)Math.Min(limit, rows.Count));
        var (from, to) = fromEnd ? (count - kept + skip, count) : (skip, kept);
        var order = new Pooled<Place>(count);
        var places = order.Extend(count);
        for (var row = 0; row < places.Length; row++)
        {
            places[row].Row = row;
        }

        if (from < to)
        {
            columns!.Sort(places, from, to);
        }

        wanted = from..to;
        return order;
    }
}
