using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// One run of a stable sort: the rows, and a column for each key. If only one end of the order is wanted, it thins the rows out
/// whenever it has twice as many as that, and from then on turns away each row that cannot beat the worst of those kept.
/// </summary>
internal sealed class Sorter<T>(long limit, bool fromEnd, long most, long room)
{
    private const int LeastSlack = 16;

    private Pooled<T> rows = new(room);
    private Column? columns;
    private Action<T>[] laterKeys = [];
    private bool hasLateKeys;

    /// <summary>The row that a new one has to beat, or -1 until the rows have been thinned out.</summary>
    public int Worst { get; private set; } = -1;

    /// <summary>Whether a row may be turned away before its later keys are computed.</summary>
    public bool AdmitsByFirstKey => laterKeys.Length == 0 || hasLateKeys;

    public bool IsFromEnd => fromEnd;

    /// <summary>Up to this many rows need no order: there is just one, or the reader passes over them all.</summary>
    public long Patience { get; private init; }

    /// <summary>The first or the last <paramref name="limit"/> elements in order, but for <paramref name="skip"/> of them.</summary>
    public static Held<T> Sort(Node<T> source, SortKey<T> lastKey, long limit, bool fromEnd, long skip, long patience)
    {
        var most = limit < Array.MaxLength / 2 ? limit + Math.Max(limit, LeastSlack) : long.MaxValue;
        var room = Math.Min(most, Collector<T>.Guess(source));
        var sorter = new Sorter<T>(limit, fromEnd, most, room) { Patience = patience };
        sorter.Read(source, lastKey, room);
        return sorter.Finish(skip);
    }

    /// <summary>Adds a row whose first key has been added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T element)
    {
        foreach (var key in laterKeys)
        {
            key(element);
        }

        if (Worst < 0 && rows.Count < most)
        {
            rows.Add(element);
        }
        else
        {
            AddIfWanted(element);
        }
    }

    private void Read(Node<T> source, SortKey<T> key, long room)
    {
        var later = 0;
        hasLateKeys = key is { IsOnlyForTies: true, Earlier: not null };
        for (var earlier = key.Earlier; earlier is not null; earlier = earlier.Earlier)
        {
            later++;
        }

        for (laterKeys = later == 0 ? laterKeys : new Action<T>[later]; later > 0; key = key.Earlier!)
        {
            laterKeys[--later] = key.Start(ref columns, room);
        }

        key.Feed(source, this, ref columns, room);
    }

    private void AddIfWanted(T element)
    {
        // Of equal rows, the first comes first and the last comes last. A tie with a row that may since have been beaten is not worth a late key.
        if (Worst >= 0 && !hasLateKeys && (columns!.CompareRows(rows.Count, Worst) < 0) == fromEnd)
        {
            columns.DropLastRow();
            return;
        }

        rows.Add(element);
        if (rows.Count >= most)
        {
            Arrange(skip: 0, isLast: false);
            Worst = fromEnd ? 0 : rows.Count - 1;
        }
    }

    private Held<T> Finish(long skip)
    {
        var omitted = (int)Math.Min(Math.Min(skip, limit), rows.Count);
        Arrange(omitted, isLast: true);
        columns!.ReleaseAll();
        return new(rows) { Omitted = omitted };
    }

    /// <summary>Leaves only the wanted rows, in order if this is the last time. Until then, just the worst of them need be in its place.</summary>
    private void Arrange(int skip, bool isLast)
    {
        var (count, kept) = (rows.Count, (int)Math.Min(limit, rows.Count));
        var (from, to) = fromEnd ? (count - kept + skip, count) : (skip, kept);
        var (onStack, pooled) = (default(FewPlaces), count <= FewPlaces.Length ? default : new Pooled<Place>(count));
        var places = count <= FewPlaces.Length ? onStack[..count] : pooled.Extend(count);
        for (var row = 0; row < places.Length; row++)
        {
            places[row].Row = row;
        }

        if (from < to)
        {
            var worst = fromEnd ? from : to - 1;
            columns!.Sort(places, isLast ? from : worst, isLast ? to : worst + 1);
        }

        Column.Keep(ref rows, places[from..to]);
        if (!isLast)
        {
            columns!.KeepRows(places[from..to]);
        }

        pooled.Release();
    }

    [InlineArray(Length)]
    private struct FewPlaces
    {
        public const int Length = 32;

        private Place first;
    }
}
