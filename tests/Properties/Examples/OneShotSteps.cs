namespace Streams.Tests.Examples;

/// <summary>A one-shot source that has been taken apart shares that step, as a tail does.</summary>
public class OneShotSteps
{
    [Fact]
    public void It_can_be_taken_apart_again_and_then_traversed_once()
    {
        var once = Once(3);
        var (head, tail) = once;
        Assert.Equal((1, 1, 2), (head, once.Head(), tail.Decons().Head));
        Assert.Same(tail, once.Decons().Tail);
        Assert.False(once.Filter(x => x == 3).IsEmpty());
        Assert.Equal([1, 2, 3], once);
    }

    [Fact]
    public void What_was_read_in_bulk_is_not_kept()
    {
        var once = Once(3);
        Assert.Equal(5, once.Decons().Tail.Sum());
        Assert.Contains("Memoize", Assert.Throws<InvalidOperationException>(() => once.Sum()).Message);
    }

    [Fact]
    public void An_empty_one_stays_empty()
    {
        var once = Once(0);
        Assert.Equal((false, false, 0), (once.DeconsOrNone().HasValue, once.DeconsOrNone().HasValue, once.Size()));
    }

    [Theory]
    [InlineData(1_000, true)]
    [InlineData(1_001, false)]
    public void A_long_walk_is_not_kept_alive_by_its_source(int steps, bool isKept)
    {
        var once = Once(2_000);
        var rest = once;
        for (var step = 0; step < steps; step++)
        {
            rest = rest.Decons().Tail;
        }

        Assert.Equal(isKept, Record.Exception(() => once.Decons()) is null);
        Assert.Equal(steps + 1, rest.Head());
    }

    private static IStream<int> Once(int count) => Enumerable.Range(1, count).GetEnumerator().AsStream();
}
