namespace Streams;

/// <summary>A column that computes a row's key when that is first compared.</summary>
internal sealed class LateColumn<T, TKey>(Func<T, TKey> key, IComparer<TKey>? comparer, bool descending, long room, Column? next)
    : Column<TKey>(comparer, descending, room, next)
{
    // A row's element, for as long as its key is missing.
    private Pooled<Maybe<T>> waiting = new(room);

    public void AddRow(T element)
    {
        Add(default!);
        waiting.Add(new(element));
    }

    public override int Compare(int left, int right)
    {
        Fill(left);
        Fill(right);
        return base.Compare(left, right);
    }

    public override void Sort(Span<Place> places, int from, int to)
    {
        foreach (var place in places)
        {
            Fill(place.Row);
        }

        base.Sort(places, from, to);
    }

    protected override void DropLast()
    {
        base.DropLast();
        waiting.Truncate(waiting.Count - 1);
    }

    protected override void Keep(ReadOnlySpan<Place> rows)
    {
        base.Keep(rows);
        Keep(ref waiting, rows);
    }

    protected override void Release()
    {
        base.Release();
        waiting.Release();
    }

    private void Fill(int row)
    {
        if (waiting.Span[row].TryGetValue(out var element))
        {
            Set(row, key(element));
            waiting.Span[row] = default;
        }
    }
}
