namespace Streams.Tests.Queries;

/// <summary>The arguments of one part of a query, and how often each of its functions has run.</summary>
internal sealed class Context(Part part, IEnumerable<double?> other)
{
    private static readonly string[] Spellings = ["a", "B", "A", "b", "é", "", "Z"];

    public int[] Calls { get; } = new int[3];

    public IEnumerable<double?> Other => other;

    public int Count => part.Count;

    public Index Start => part.Range.Start;

    public Index End => part.Range.End;

    /// <summary>An equality in which null is 0, and a number is its negation.</summary>
    public IEqualityComparer<double?> Equality => !part.HasComparer ? null : EqualityComparer<double?>.Create(
        (x, y) => Math.Abs(x ?? 0).Equals(Math.Abs(y ?? 0)), x => Math.Abs(x ?? 0).GetHashCode());

    public IEqualityComparer<string> Words => part.HasComparer ? StringComparer.OrdinalIgnoreCase : null;

    /// <summary>An order with many ties.</summary>
    public IComparer<double?> Order => part.HasComparer ? Comparer<double?>.Create((x, y) => Nullable.Compare(y % 3, x % 3)) : null;

    /// <summary>A word whose order by culture is not its order by code point.</summary>
    public static string Word(double? x) => x is null ? null : Spellings[double.IsFinite(x.Value) ? (int)(Math.Abs(x.Value) % Spellings.Length) : 0];

    public static List<double?> Visit(IEnumerable<double?> items, int most)
    {
        var seen = new List<double?>();
        foreach (var item in items)
        {
            seen.Add(item);
            if (seen.Count == most * most)
            {
                break;
            }
        }

        return seen;
    }

    public static object[] Probe(ILookup<double?, double?> lookup) =>
        [lookup.Count, lookup.Contains(null), lookup[0], lookup[9], lookup.Select(group => group.Prepend(group.Key))];

    public T A<T>(T result) => Counted(0, result);

    public T B<T>(T result) => Counted(1, result);

    public T C<T>(T result) => Counted(2, result);

    private T Counted<T>(int function, T result)
    {
        Calls[function]++;
        return result;
    }
}
