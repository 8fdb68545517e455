using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>A row of a sort, with room for a number that orders as its key does.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct Place
{
    public ulong Code;
    public int Row;
}

/// <summary>One key of each row that a sort holds. It leads a list of columns, and hands its ties to the next.</summary>
internal abstract class Column(Column? next)
{
    private Column? Next => next;

    /// <summary>Leaves only the given rows, in their order.</summary>
    public static void Keep<T>(ref Pooled<T> values, ReadOnlySpan<Place> rows)
    {
        var kept = new Pooled<T>(rows.Length);
        var from = values.Span;
        var to = kept.Extend(rows.Length);
        for (var i = 0; i < rows.Length; i++)
        {
            to[i] = from[rows[i].Row];
        }

        values.Release();
        values = kept;
    }

    /// <summary>
    /// Stably puts in their places the rows that belong from index <paramref name="from"/> up to <paramref name="to"/>, and
    /// leaves the others on the right side of those.
    /// </summary>
    public abstract void Sort(Span<Place> places, int from, int to);

    /// <summary>Compares two rows by this key alone.</summary>
    public abstract int Compare(int left, int right);

    public int CompareRows(int left, int right)
    {
        var order = 0;
        for (var column = this; order == 0 && column is not null; column = column.Next)
        {
            order = column.Compare(left, right);
        }

        return order;
    }

    public void DropLastRow()
    {
        for (var column = this; column is not null; column = column.Next)
        {
            column.DropLast();
        }
    }

    public void KeepRows(ReadOnlySpan<Place> rows)
    {
        for (var column = this; column is not null; column = column.Next)
        {
            column.Keep(rows);
        }
    }

    public void ReleaseAll()
    {
        for (var column = this; column is not null; column = column.Next)
        {
            column.Release();
        }
    }

    protected abstract void DropLast();

    protected abstract void Keep(ReadOnlySpan<Place> rows);

    protected abstract void Release();

    /// <summary>Has the next column order each run of ties among sorted places.</summary>
    protected void BreakTies<TTest>(Span<Place> places, int from, int to, TTest test)
        where TTest : struct, ITieTest
    {
        if (next is not null)
        {
            for (var ties = new Ties<TTest>(places, from, to, test); ties.MoveNext();)
            {
                BreakTie(ties.Run, ties.From, ties.To);
            }
        }
    }

    protected void BreakTie(Span<Place> run, int from, int to)
    {
        if (next is null)
        {
            return;
        }

        if (StackGuard.HasRoom)
        {
            next.Sort(run, from, to);
        }
        else
        {
            // Each key is one level of recursion, and comparing by them all is none.
            ComparisonSort.Sort(run, from, to, next, byAllKeys: true);
        }
    }
}

/// <param name="comparer">The order, or null for the default one of a value type, which is then called directly.</param>
/// <param name="descending">Whether to turn that round.</param>
/// <param name="room">How many rows to expect.</param>
/// <param name="next">The column that breaks ties.</param>
internal class Column<TKey>(IComparer<TKey>? comparer, bool descending, long room, Column? next) : Column(next)
{
    /// <summary>Strings that still tie after this many rounds of codes are compared instead, which bounds the recursion.</summary>
    private const int MostRounds = 16;

    private Pooled<TKey> keys = new(room);

    private ulong Flip => descending ? ulong.MaxValue : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TKey key) => keys.Add(key);

    public override int Compare(int left, int right)
    {
        var all = keys.Span;
        return CompareKeys(all[left], all[right]);
    }

    /// <summary>Whether a key would put a row strictly after another, or else strictly before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBeyond(TKey key, int row, bool before) => CompareKeys(key, keys.Room[row]) is var order && (before ? order < 0 : order > 0);

    public override void Sort(Span<Place> places, int from, int to)
    {
        if (typeof(TKey) == typeof(string) && ((object?)comparer == Ordering.CodePoint || (object?)comparer == StringComparer.Ordinal))
        {
            SortStrings(places, from, to, offset: 0, MostRounds);
        }
        else if (typeof(TKey) == typeof(string) && to - from > places.Length / 2
            && Collation.TrySort(Unsafe.BitCast<Span<TKey>, Span<string?>>(keys.Span), places, comparer as StringComparer, descending))
        {
            BreakTies(places, from, to, default(ByCode));
        }
        else if (comparer is null && KeyCodes.TryLoad<TKey>(keys.Span, places, Flip))
        {
            new RadixSort<Place, ByCode>(default).Sort(places, from, to);
            BreakTies(places, from, to, default(ByCode));
        }
        else
        {
            SortByComparing(places, from, to);
        }
    }

    protected void Set(int row, TKey key) => keys.Span[row] = key;

    protected override void DropLast() => keys.Truncate(keys.Count - 1);

    protected override void Keep(ReadOnlySpan<Place> rows) => Keep(ref keys, rows);

    protected override void Release() => keys.Release();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CompareKeys(TKey left, TKey right)
    {
        var (first, second) = descending ? (right, left) : (left, right);
        return comparer is null ? Comparer<TKey>.Default.Compare(first, second) : comparer.Compare(first, second);
    }

    private void SortByComparing(Span<Place> places, int from, int to)
    {
        ComparisonSort.Sort(places, from, to, this, byAllKeys: false);
        BreakTies(places, from, to, new ByKey(this));
    }

    /// <summary>Orders strings that agree before <paramref name="offset"/> by their next few units, and their ties likewise.</summary>
    private void SortStrings(Span<Place> places, int from, int to, int offset, int roundsLeft)
    {
        var texts = Unsafe.BitCast<Span<TKey>, Span<string?>>(keys.Span);
        offset = KeyCodes.LoadStrings(texts, places, offset, byCodePoint: (object?)comparer == Ordering.CodePoint, Flip);
        new RadixSort<Place, ByCode>(default).Sort(places, from, to);
        for (var ties = new Ties<ByCode>(places, from, to, default); ties.MoveNext();)
        {
            if (KeyCodes.EndAlike(texts, ties.Run, offset))
            {
                BreakTie(ties.Run, ties.From, ties.To);
            }
            else if (roundsLeft > 0 && (ushort)(ties.Run[0].Code ^ Flip) != 0)
            {
                SortStrings(ties.Run, ties.From, ties.To, offset, roundsLeft - 1);
            }
            else
            {
                // A code does not tell a NUL from the end of a string, nor an empty string from null.
                SortByComparing(ties.Run, ties.From, ties.To);
            }
        }
    }
}
