using static Streams.Tests.Check;

namespace Streams.Tests.Toolkit;

public class Arrangements
{
    public static TheoryData<string> Holders => ["array", "list", "iterator"];

    [Theory]
    [MemberData(nameof(Holders))]
    public void A_far_row_is_found_without_making_the_others(string holder)
    {
        var (digits, balls) = (Source.Permutations(Held(holder, 0, 10)), Source.Combinations(Held(holder, 1, 49), 6));
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal("2783915460", digits.Get(999_999).JoinStrings(""));
        Assert.Equal((3_628_800, 13_983_816), (digits.Size(), balls.Size()));
        Prints("[44, 45, 46, 47, 48, 49]", balls.Last());
        Prints("[43, 45, 46, 47, 48, 49]", balls.Reverse().Second());
        Prints("[19, 18, 17]", Source.Permutations(Held(holder, 0, 20)).Last().Take(3));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void Only_the_items_that_are_read_are_computed_and_each_once()
    {
        var computed = new List<int>();
        var rows = Source.Permutations(Source.Enumerate(0, 9).Each(computed.Add));
        Assert.Equal((2, 2), (rows.Get(999_999).Head(), computed.Single()));

        computed.Clear();
        rows.Take(1_000).ForEach(row => row.Sum());
        Assert.Equal(Enumerable.Range(0, 10), computed);
    }

    [Fact]
    public void Stepping_and_seeking_give_the_lexicographic_order()
    {
        foreach (var count in Enumerable.Range(0, 7))
        {
            int[] items = [.. Enumerable.Range(0, count)];
            Agrees(Words(count, count).Where(word => word.Distinct().Count() == count), Source.Permutations(items));
            Assert.All(Enumerable.Range(0, 6), size =>
                Agrees(Words(count, size).Where(word => word.Zip(word.Skip(1)).All(pair => pair.First < pair.Second)), Source.Combinations(items, size)));
        }

        static IEnumerable<int[]> Words(int letters, int length) =>
            length == 0 ? [[]] : Words(letters, length - 1).SelectMany(word => Enumerable.Range(0, letters).Select(letter => (int[])[.. word, letter]));

        static void Agrees(IEnumerable<int[]> expected, IStream<IStream<int>> rows)
        {
            Assert.Equal(expected, rows.Map(row => row.ToArray()).ToList());
            Assert.Equal(expected.Reverse(), rows.Reverse().Map(row => row.ToArray()).ToList());
        }
    }

    [Fact]
    public void Rows_that_cannot_be_counted_can_still_be_reached()
    {
        var (orders, hands) = (Source.Permutations(Source.Enumerate(0, 24)), Source.Combinations(Source.Enumerate(0, 199), 100));
        Assert.Throws<OverflowException>(() => orders.Size());
        Assert.Throws<OverflowException>(() => hands.Last());
        Assert.All([orders, hands], rows => Assert.All([1_000L, long.MaxValue / 2], index =>
            Assert.Equal(rows.Drop(index - 5).Take(6).ToList()[^1].ToArray(), rows.Get(index).ToArray())));
        Prints("[999999999, 1000000000]", Source.Combinations(Source.Enumerate(1, 1_000_000_000), 2).Last());
    }

    [Fact]
    public void Bad_input_is_refused_at_the_call()
    {
        Assert.Throws<EndlessStreamException>(() => Source.Permutations(Source.Enumerate(0)));
        Assert.Throws<ArgumentOutOfRangeException>("size", () => Source.Combinations([1], -1));
    }

    private static IEnumerable<int> Held(string holder, int start, int count) => holder switch
    {
        "array" => Enumerable.Range(start, count).ToArray(),
        "list" => Enumerable.Range(start, count).ToList(),
        _ => Enumerable.Range(start, count).Where(_ => true),
    };
}
