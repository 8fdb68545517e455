using System.Runtime.CompilerServices;

namespace Streams;

internal interface ITieTest
{
    bool AreTied(in Place first, in Place second);
}

internal readonly struct ByCode : ITieTest, ICoding<Place>
{
    public ulong CodeOf(in Place item) => item.Code;

    public bool AreTied(in Place first, in Place second) => first.Code == second.Code;
}

internal readonly struct ByKey(Column column) : ITieTest
{
    public bool AreTied(in Place first, in Place second) => column.Compare(first.Row, second.Row) == 0;
}

/// <summary>The runs of two or more rows that tie, and overlap the wanted places. The caller may reorder a run before it moves on.</summary>
internal ref struct Ties<TTest>
    where TTest : struct, ITieTest
{
    private readonly Span<Place> places;
    private readonly int from;
    private readonly int to;
    private readonly TTest test;
    private int start;
    private int end;

    public Ties(Span<Place> places, int from, int to, TTest test)
    {
        this.places = places;
        (this.from, this.to, this.test, end) = (from, to, test, from);
        while (end > 0 && test.AreTied(places[end - 1], places[end]))
        {
            end--;
        }
    }

    public readonly Span<Place> Run => places[start..end];

    /// <summary>Where the wanted places begin in the run.</summary>
    public readonly int From => Math.Max(from - start, 0);

    /// <summary>Where they end.</summary>
    public readonly int To => Math.Min(to, end) - start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        while (end < to)
        {
            start = end++;
            while (end < places.Length && test.AreTied(places[end - 1], places[end]))
            {
                end++;
            }

            if (end - start > 1 && end > from)
            {
                return true;
            }
        }

        return false;
    }
}
