using System.Runtime.InteropServices;
using static Streams.Benchmarks.Data;

namespace Streams.Benchmarks;

/// <summary>The hand-written loops. Unlike the libraries' sums, they do not check for overflow.</summary>
internal static class Loops
{
    public static long Sum()
    {
        var sum = 0L;
        foreach (var x in V)
        {
            sum += x;
        }

        return sum;
    }

    public static long SumOfSquares()
    {
        var sum = 0L;
        foreach (var x in V)
        {
            sum += x * x;
        }

        return sum;
    }

    public static long SumOfSquaresEven()
    {
        var sum = 0L;
        foreach (var x in V)
        {
            if (x % 2 == 0)
            {
                sum += x * x;
            }
        }

        return sum;
    }

    public static long Maps()
    {
        var sum = 0L;
        foreach (var x in V)
        {
            sum += x * 1 * 2 * 3 * 4 * 5 * 6 * 7;
        }

        return sum;
    }

    public static long Filters()
    {
        var sum = 0L;
        foreach (var x in V)
        {
            if (x > 1 && x > 2 && x > 3 && x > 4 && x > 5 && x > 6 && x > 7)
            {
                sum += x;
            }
        }

        return sum;
    }

    public static long DotProduct()
    {
        var sum = 0L;
        for (var i = 0; i < Hi.Length; i++)
        {
            sum += Hi[i] * Hi[i];
        }

        return sum;
    }

    public static long Records()
    {
        var sum = 0L;
        foreach (var order in Orders)
        {
            if (order.Quantity > 1 && order.Customer.Length > 3)
            {
                sum += order.Customer.Length;
            }
        }

        return sum;
    }

    public static long Range()
    {
        var hash = 0L;
        for (var x = 1; x <= 1_000_000; x++)
        {
            if (x % 3 != 0)
            {
                hash ^= x * 31L;
            }
        }

        return hash;
    }

    public static long ListSlice()
    {
        var count = 0L;
        for (var i = 5; i < 900_005; i++)
        {
            if (VList[i] + 3 > 6)
            {
                count++;
            }
        }

        return count;
    }

    public static long Cart()
    {
        var sum = 0L;
        foreach (var x in Hi)
        {
            foreach (var y in Lo)
            {
                sum += x * y;
            }
        }

        return sum;
    }

    public static long FlatMapTake()
    {
        var sum = 0L;
        var left = 200_000;
        foreach (var x in Hi)
        {
            foreach (var y in Lo)
            {
                sum += x * y;
                if (--left == 0)
                {
                    return sum;
                }
            }
        }

        return sum;
    }

    public static long FlatMapAfterZip()
    {
        var sum = 0L;
        for (var i = 0; i < Faz.Length; i++)
        {
            var x = Faz[i] + Faz[i];
            foreach (var y in Faz)
            {
                sum += x + y;
            }
        }

        return sum;
    }

    public static long ZipAfterFlatMap()
    {
        var sum = 0L;
        var i = 0;
        foreach (var x in Zaf)
        {
            foreach (var y in Zaf)
            {
                if (i == Zaf.Length)
                {
                    return sum;
                }

                sum += Zaf[i++] + x + y;
            }
        }

        return sum;
    }

    public static long ZipFilterFilter()
    {
        var sum = 0L;
        var j = 0;
        foreach (var x in V)
        {
            if (x > 7)
            {
                while (j < Hi.Length && Hi[j] <= 5)
                {
                    j++;
                }

                if (j == Hi.Length)
                {
                    break;
                }

                sum += x + Hi[j++];
            }
        }

        return sum;
    }

    public static long ZipFlatMapFlatMap()
    {
        var sum = 0L;
        var (outer, inner, left) = (0, 0, 2_000_000);
        foreach (var x in V)
        {
            foreach (var y in Lo)
            {
                sum += (x * y) + (Lo[outer] - V[inner]);
                if (++inner == V.Length)
                {
                    (outer, inner) = (outer + 1, 0);
                }

                if (--left == 0)
                {
                    return sum;
                }
            }
        }

        return sum;
    }

    public static long Decode()
    {
        var sum = 0L;
        var (run, offset) = (0, 0L);
        foreach (var n in Hi)
        {
            for (var i = 0L; i <= n; i++)
            {
                var other = offset++ == Hi[run];
                if (other)
                {
                    (run, offset) = (run + 1, 0);
                }

                sum += i == n | other ? 1 : 0;
            }
        }

        return sum;
    }

    public static long Small()
    {
        var sum = 0L;
        foreach (var x in Sixteen)
        {
            if (x % 2 == 0)
            {
                sum += x * x;
            }
        }

        return sum;
    }

    public static List<long> EvenSquares()
    {
        var list = new List<long>();
        foreach (var x in V)
        {
            if (x % 2 == 0)
            {
                list.Add(x * x);
            }
        }

        return list;
    }

    public static long CountWords()
    {
        var counts = new Dictionary<string, long>();
        foreach (var word in Words)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counts, word, out _)++;
        }

        return counts.Sum(group => group.Key.Length * group.Value);
    }

    public static long Scan()
    {
        var sum = 0L;
        var running = 0L;
        foreach (var x in V)
        {
            sum += running += x;
        }

        return sum;
    }

    public static long Memoize()
    {
        var sum = 0L;
        var cache = new List<long>();
        foreach (var x in V)
        {
            sum += x;
            cache.Add(x);
        }

        foreach (var x in cache)
        {
            sum += x;
        }

        return sum;
    }

    public static long Skipping()
    {
        var sum = 0L;
        for (var i = 0; i < Hi.Length; i += 100)
        {
            sum += Costly(Hi[i] + 1) + Zaf[i];
        }

        return sum;
    }

    public static long Chunk()
    {
        var sum = 0L;
        for (var start = 0; start < V.Length; start += 16)
        {
            var total = 0L;
            foreach (var x in V.AsSpan(start, 16))
            {
                total += x;
            }

            sum += total * total;
        }

        return sum;
    }

    public static long Sliding()
    {
        var sum = 0L;
        for (var start = 0; start + 8 <= Hi.Length; start++)
        {
            var total = 0L;
            foreach (var x in Hi.AsSpan(start, 8))
            {
                total += x;
            }

            sum += total * total;
        }

        return sum;
    }

    public static long Distinct()
    {
        var sum = 0L;
        var seen = new HashSet<string>();
        foreach (var word in Words)
        {
            sum += seen.Add(word) ? word.Length : 0;
        }

        return sum;
    }

    public static long Costly(long x)
    {
        for (var i = 0; i < 100; i++)
        {
            x = ((x * x) + i) % 1_000_003;
        }

        return x;
    }

    public static long Total(IEnumerable<long> items)
    {
        var sum = 0L;
        foreach (var x in items)
        {
            sum += x;
        }

        return sum;
    }
}
