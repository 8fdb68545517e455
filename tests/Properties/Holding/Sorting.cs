using FsCheck;
using FsCheck.Fluent;
using static Streams.Tests.Check;
using static Streams.Tests.Program;

namespace Streams.Tests.Holding;

/// <summary>Each way of sorting agrees with LINQ's stable sort, whole and in part, and does no more than is asked.</summary>
public class Sorting
{
    private static readonly Arbitrary<(int Seed, int Size)> Inputs =
        Arb.From(Gen.Zip(Gen.Choose(0, int.MaxValue - 1), Gen.OneOf(Gen.Choose(0, 40), Gen.Choose(0, 700))));

    private enum Level : sbyte { Low = -100, Middle = 0, High = 100 }

    [Fact]
    public void Integer_keys_sort_as_in_LINQ() => ForAll(random =>
    {
        var bits = random.Next(64);
        AgreesWithLinq(random, () => Edge(long.MinValue, long.MaxValue, random.NextInt64(long.MinValue, long.MaxValue) >> bits));
        AgreesWithLinq(random, () => Edge(0UL, ulong.MaxValue, (ulong)random.NextInt64() >> bits));
        AgreesWithLinq(random, () => Edge(int.MinValue, int.MaxValue, random.Next(-50, 50)));
        AgreesWithLinq(random, () => (char)random.Next(char.MaxValue));
        AgreesWithLinq(random, () => (Level)random.Next(-128, 128));
        AgreesWithLinq(random, () => random.Next(2) == 0);

        T Edge<T>(T least, T most, T usual) => random.Next(30) switch { 0 => least, 1 => most, _ => usual };
    });

    [Fact]
    public void Fractional_keys_sort_as_in_LINQ() => ForAll(random =>
    {
        double[] edges = [0.0, -0.0, double.NaN, -double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.Epsilon, -double.Epsilon];
        AgreesWithLinq(random, () => random.Next(4) == 0 ? edges[random.Next(edges.Length)] : Math.ScaleB(random.Next(-9, 9), random.Next(-60, 60)));
        AgreesWithLinq(random, () => random.Next(4) == 0 ? (float)edges[random.Next(edges.Length)] : random.NextSingle());
        var (widest, finest) = (random.Next(4), random.Next(29));
        AgreesWithLinq(random, () => new decimal(
            random.Next(200), widest > 1 ? random.Next(int.MinValue, int.MaxValue) : 0, widest > 2 ? random.Next(2) : 0, random.Next(2) == 0, (byte)random.Next(finest + 1)));
    });

    [Fact]
    public void Other_keys_sort_as_in_LINQ() => ForAll(random =>
    {
        AgreesWithLinq(random, () => new DateTime(2020, 1, 1, 0, 0, 0, (DateTimeKind)random.Next(3)).AddDays(random.Next(9)));
        AgreesWithLinq(random, () => new DateTimeOffset(2020, 1, 1, random.Next(9), 0, 0, TimeSpan.FromHours(random.Next(-3, 3))));
        AgreesWithLinq(random, () => TimeSpan.FromHours(random.Next(-9, 9)));
        AgreesWithLinq<int?>(random, () => random.Next(5) == 0 ? null : random.Next(50));
        AgreesWithLinq(random, () => new Version(random.Next(5), random.Next(5)));
        AgreesWithLinq(random, () => random.Next(1_000), Comparer<int>.Create((a, b) => (a % 7).CompareTo(b % 7)));
    });

    [Fact]
    public void String_keys_sort_as_in_LINQ() => ForAll(random =>
    {
        string[] parts = ["", "\0", "a", "b", "aaaa", "\uFFFF", "\uE000", "😀", "é", new('x', 70)];
        var kinds = random.Next(1, parts.Length + 1);
        AgreesWithLinq(random, Text, oracle: Ordering.CodePoint);
        AgreesWithLinq(random, Text, StringComparer.Ordinal);
        AgreesWithLinq(random, Text, StringComparer.OrdinalIgnoreCase);
        AgreesWithLinq(random, () => new string('a', random.Next(150)), oracle: Ordering.CodePoint);

        string Text() => random.Next(20) == 0 ? null : string.Concat(random.GetItems(parts[..kinds], random.Next(6)));
    });

    [Fact]
    public void An_end_or_a_page_takes_a_few_comparisons_an_element()
    {
        var (values, comparisons) = (Enumerable.Range(0, 20_000).Select(i => i * 7919 % 20_000).ToArray(), 0);
        var sorted = values.AsStream().Sort(Comparer<int>.Create((a, b) => Math.Sign(++comparisons) * a.CompareTo(b)));
        Func<int>[] asks = [() => sorted.Head(), () => 19_999 - sorted.Last(), () => sorted.Take(5).Sum() - 10, () => sorted.Slice(9_000, 9_020).Head() - 9_000,
            () => sorted.Map(x => x - 9_000).Drop(9_000).Take(20).ToList()[0], () => sorted.TakeLast(3).Head() - 19_997, () => sorted.Get(15_000) - 15_000];
        Assert.All(asks, ask =>
        {
            comparisons = 0;
            Assert.Equal(0, ask());
            Assert.InRange(comparisons, values.Length - 1, 6 * values.Length);
        });
    }

    [Fact]
    public void A_comparer_that_contradicts_itself_still_gives_every_element()
    {
        var random = new Random(1);
        var sorted = Source.Enumerate(1, 500).Sort(Comparer<int>.Create((_, _) => random.Next(-1, 2))).ThenOn(x => x);
        Assert.Equal(Enumerable.Range(1, 500), sorted.ToList().Order());
        Assert.Equal(20, sorted.Drop(200).Take(20).ToSet().Count);
    }

    [Fact]
    public void The_ends_of_a_sort_hold_few_elements() => Isolated(EndsOfMany, heapMegabytes: 16);

    [Fact]
    public void Any_number_of_keys_can_break_ties() => Isolated(ManyKeys, heapMegabytes: 256, ("DOTNET_Thread_DefaultStackSize", "100000"));

    private static void EndsOfMany()
    {
        var sorted = Source.Enumerate(0, 3_000_000).SortOn(x => x % 1_000_000).ThenOn(x => -x);
        Assert.Equal((3_000_000, 999_999, 1_000_000), (sorted.Head(), sorted.Last(), sorted.Map(x => x + 1).Last()));
        Prints("[1999999, 999999]", sorted.TakeLast(2));
        Assert.Equal((0, 5_000_000), (Source.Enumerate(0L, 5_000_000).Sort().Head(), Source.Enumerate(0L, 5_000_000).Sort().Last()));
    }

    private static void ManyKeys() =>
        Prints("[1, 2, 3]", Enumerable.Range(0, 50_000).Aggregate(Source.Of(3, 1, 2).SortOn(_ => 0), (s, _) => s.ThenOn(_ => 0)).ThenOn(x => x));

    private static void ForAll(Action<Trial> law) => Seeded.ForAll(Inputs, input => law(new(input.Seed, input.Size)), runs: 60);

    private static void AgreesWithLinq<TKey>(Trial random, Func<TKey> key, IComparer<TKey> comparer = null, IComparer<TKey> oracle = null)
    {
        var rows = Enumerable.Range(0, random.Size).Select(id => (Id: id, Key: key(), Then: random.Next(3))).ToArray();
        var (descending, skip, take) = (random.Next(2) == 0, random.Next(rows.Length + 2), 1 + random.Next(random.Next(2) == 0 ? 8 : rows.Length + 2));
        oracle ??= comparer;
        var expected = descending ? rows.OrderByDescending(row => row.Key, oracle) : rows.OrderBy(row => row.Key, oracle);
        var actual = rows.AsStream().SortOn(row => row.Key, comparer, descending);
        Same(expected.Select(row => row.Id), actual.Map(row => row.Id));
        Same(expected.ThenByDescending(row => row.Then).Select(row => row.Id), actual.ThenOn(row => row.Then, descending: true).Map(row => row.Id));
        Same(
            rows.OrderBy(row => row.Then).ThenBy(row => row.Key, oracle).Select(row => row.Id),
            rows.AsStream().SortOn(row => row.Then).ThenOn(row => row.Key, comparer).Map(row => row.Id));
        Same(expected.Select(row => row.Key), rows.Select(row => row.Key).ToArray().AsStream().Sort(comparer, descending));

        void Same<T>(IEnumerable<T> linq, IStream<T> ours)
        {
            var all = linq.ToArray();
            Assert.Equal(all, ours.ToArray());
            Assert.Equal(all.Take(take), ours.Take(take).ToList());
            Assert.Equal(all.Skip(skip), ours.Drop(skip).ToList());
            Assert.Equal(all.Skip(skip).Take(take), Enumerable.ToList(ours.Drop(skip).Take(take)));
            Assert.Equal(all.TakeLast(take), ours.TakeLast(take).ToList());
            Assert.Equal((all.Length, all.LastOrDefault()), (ours.Size(), ours.LastOrNone().OrDefault()));
        }
    }

    private sealed class Trial(int seed, int size) : Random(seed)
    {
        public int Size => size;
    }
}
