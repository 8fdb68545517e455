using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

public class EdgeValues
{
    [Fact]
    public void A_list_that_shrinks_under_Chunk_is_reported()
    {
        List<int> list = [1, 2, 3, 4, 5, 6];
        Assert.Throws<InvalidOperationException>(() => list.AsStream().Chunk(2).ForEach(_ => list.RemoveAt(0)));
    }

    [Fact]
    public void A_size_is_not_read_too_early()
    {
        List<int> later = [7, 8];
        Assert.Equal([1], Source.Of(1).Each(_ => later.Clear()).Concat(later).ToArray());
    }

    [Fact]
    public void Tuple_keys_are_compared_without_boxing()
    {
        var ranks = Source.Of(new Rank(2), new Rank(3), new Rank(1));
        Prints("[1, 2, 3]", ranks.SortOn(r => ("x", r)).Map(r => r.Value));
        Prints("[1, 2, 3]", ranks.SortOn(r => (1, 2, 3, 4, 5, 6, "x", 8, ((string, Rank)?)("y", r))).Map(r => r.Value));
        Prints("[(B, 1), (a, 0)]", Source.Of(("a", 0), ("B", 1)).Sort());

        var order = Ordering.OrDefault<(string, int, Rank)>(null);
        Assert.True(order.Compare(("x", 1, new(1)), ("x", 1, new(2))) < 0);
        var before = GC.GetAllocatedBytesForCurrentThread();
        order.Compare(("x", 1, new(1)), ("x", 1, new(2)));
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void A_null_fallback_is_a_value()
    {
        var empty = Source.Empty<object>();
        Prints("[null]", empty.DefaultIfEmpty(null));
        Prints("[1, null]", Source.Of<object>(1).Incorporate(null));
        Assert.All([empty.HeadOrElse(null), empty.FindOrElse(_ => true, null), Maybe.None<object>().OrElse(null)], Assert.Null);
        Assert.Throws<ArgumentNullException>("fallback", () => Source.Empty<int>().HeadOrElse(null));
    }

    [Fact]
    public void IsEmpty_does_not_use_up_a_one_shot_source()
    {
        var stream = Once(1, 2).Filter(_ => true);
        Assert.Equal((false, false, 3), (stream.IsEmpty(), stream.IsEmpty(), stream.Sum()));
        Assert.Throws<InvalidOperationException>(() => stream.Sum());

        var rest = Once(1, 2, 3).Decons().Tail.Filter(x => x > 2);
        Assert.Equal((false, false, 3), (rest.IsEmpty(), rest.IsEmpty(), rest.Sum()));
    }

    [Fact]
    public void IsEmpty_does_not_replay_a_buffer_that_was_overwritten()
    {
        var buffer = new int[1];
        var large = Enumerable.Range(1, 4).Select(i => (buffer[0] = i, buffer).buffer).GetEnumerator().AsStream().Filter(b => b[0] > 2);
        Assert.False(large.IsEmpty());
        Assert.Throws<InvalidOperationException>(() => large.Size());
    }

    [Fact]
    public void A_list_that_is_doubled_forty_times_is_counted_at_once()
    {
        var stream = Enumerable.Range(0, 40).Aggregate(new List<int> { 7 }.AsStream(), (s, _) => s.Concat(s.Map(x => x).Drop(0)));
        var doubled = Enumerable.Range(0, 40).Aggregate(new List<int> { 7 }.AsStream(), (s, _) => s.Concat(s));
        Assert.Equal((7, 7, 7, 1L << 40), (stream.Head(), doubled.Head(), doubled.Last(), doubled.Size()));
    }

    [Fact]
    public void A_list_that_is_never_reached_is_never_counted() =>
        Assert.Equal(1, Source.Of(1).Concat(new Uncountable()).Find(x => x == 1));

    private readonly record struct Rank(int Value) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => Value.CompareTo(other.Value);
    }

    private sealed class Uncountable : List<int>, IList<int>
    {
        int ICollection<int>.Count => throw new NotSupportedException();
    }
}
