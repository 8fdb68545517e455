namespace Streams;

/// <summary>A way to list rows of positions among some items, in lexicographic order.</summary>
internal abstract class Arrangement
{
    /// <summary>How many rows there are, or <see cref="long.MaxValue"/> if there are more.</summary>
    public abstract long Count(long items);

    /// <summary>The row at an index.</summary>
    public abstract long[] Find(long index, long items);

    /// <summary>Turns a row that is not the last into the next.</summary>
    public abstract void Advance(long[] row, long items);
}

internal sealed class Permutation : Arrangement
{
    /// <summary>The most items whose permutations can be counted.</summary>
    private const int MostCounted = 20;

    public static Permutation Rule { get; } = new();

    public override long Count(long items) => items > MostCounted ? long.MaxValue : items < 2 ? 1 : items * Count(items - 1);

    public override long[] Find(long index, long items)
    {
        var row = Source.Enumerate(0L).Take(items).ToArray();
        for (var at = Math.Max(0, row.Length - MostCounted - 1); at < row.Length; at++)
        {
            // Each of the positions that are left leads one block of rows.
            (var block, index) = Math.DivRem(index, Count(row.Length - at - 1));
            var leader = row[at + block];
            Array.Copy(row, at, row, at + 1, block);
            row[at] = leader;
        }

        return row;
    }

    public override void Advance(long[] row, long items)
    {
        var (rise, next) = (row.Length - 2, row.Length - 1);
        while (row[rise] > row[rise + 1])
        {
            rise--;
        }

        while (row[next] < row[rise])
        {
            next--;
        }

        (row[rise], row[next]) = (row[next], row[rise]);
        row.AsSpan(rise + 1).Reverse();
    }
}

internal sealed class Combination(int size) : Arrangement
{
    public override long Count(long items) => Choose(items, size);

    public override long[] Find(long index, long items)
    {
        var (row, lowest) = (new long[size], 0L);
        for (var at = 0; at < size; lowest = row[at++] + 1)
        {
            (row[at], index) = Leader(index, items - lowest, size - at);
            row[at] += lowest;
        }

        return row;
    }

    public override void Advance(long[] row, long items)
    {
        var at = size - 1;
        while (row[at] == items - size + at)
        {
            at--;
        }

        for (row[at++]++; at < size; at++)
        {
            row[at] = row[at - 1] + 1;
        }
    }

    /// <summary>The first position of the row at an index, and that row's index among those that start so.</summary>
    private static (long Position, long Index) Leader(long index, long items, int size)
    {
        // Bisection needs the exact total. Where that does not fit, the blocks are few or vast, and are passed one by one.
        var (passed, total) = (0L, Choose(items, size));
        for (; total == long.MaxValue; total = Choose(items - ++passed, size))
        {
            var block = Choose(items - passed - 1, size - 1);
            if (index < block)
            {
                return (passed, index);
            }

            index -= block;
        }

        var (low, high) = (passed, items - size);
        while (low < high)
        {
            var middle = high - ((high - low) / 2);
            (low, high) = total - Choose(items - middle, size) <= index ? (middle, high) : (low, middle - 1);
        }

        return (low, index - (total - Choose(items - low, size)));
    }

    private static long Choose(long items, long size)
    {
        Int128 ways = size <= items ? 1 : 0;
        for (var taken = 0L; taken < Math.Min(size, items - size) && ways < long.MaxValue; taken++)
        {
            ways = ways * (items - taken) / (taken + 1);
        }

        return (long)Int128.Min(ways, long.MaxValue);
    }
}
