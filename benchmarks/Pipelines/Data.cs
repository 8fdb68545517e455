namespace Streams.Benchmarks;

internal sealed record Order(string Customer, int Quantity, long Price);

/// <summary>The inputs. The first five are those of the strymonas papers, at a hundredth of their size.</summary>
internal static class Data
{
    public static readonly long[] V = Fill(1_000_000, i => i % 10L);
    public static readonly long[] Hi = Fill(100_000, i => i % 10L);
    public static readonly long[] Lo = Fill(10, i => (long)i);
    public static readonly long[] Faz = Fill(1_000, i => (long)i);
    public static readonly long[] Zaf = Fill(100_000, i => (long)i);

    public static readonly long[] Sixteen = Fill(16, i => (long)i);
    public static readonly List<long> VList = [.. V];
    public static readonly Order[] Orders = Fill(100_000, i => new Order(new('c', 1 + (i % 9)), i % 7, i % 100));

    private static readonly string[] Vocabulary = Fill(5_000, i => $"word{i}");
    public static readonly string[] Words = Fill(1_000_000, i => Vocabulary[(int)((long)i * i % 4_999)]);

    // No LINQ here: a cold process must not have warmed it up.
    private static T[] Fill<T>(int size, Func<int, T> element)
    {
        var items = new T[size];
        for (var i = 0; i < size; i++)
        {
            items[i] = element(i);
        }

        return items;
    }
}
