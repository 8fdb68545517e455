using Microsoft.Extensions.Time.Testing;

namespace Streams.Tests.Async;

public class ClockTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly FakeTimeProvider clock = new();

    [Fact]
    public async Task A_group_ends_when_it_is_full_or_its_first_element_has_waited_long_enough()
    {
        var live = new Live();
        await using var groups = live.Stream.Chunk(3, 10 * Second, clock).GetAsyncEnumerator();
        var next = groups.Next();

        // Time that passes with no element makes no group, and counts for nothing.
        await live.Starved();
        clock.Advance(100 * Second);
        await SendAsync(1);
        clock.Advance(9 * Second);
        await SendAsync(2);
        Assert.False(next.IsCompleted);
        clock.Advance(Second);
        Assert.Equal("[1, 2]", await (await next).Show());

        // The read that was late is not lost.
        live.Send(3, 4, 5, 6);
        live.End();
        Assert.Equal(("[3, 4, 5]", "[6]"), (await (await groups.Next()).Show(), await (await groups.Next()).Show()));
        Assert.False(await groups.MoveNextAsync());

        Task SendAsync(int element)
        {
            live.Send(element);
            return live.Starved();
        }
    }

    [Fact]
    public async Task An_early_stop_cancels_the_read_that_was_late()
    {
        var live = new Live(1);
        var first = live.Stream.Chunk(5, Second, clock).HeadAsync().AsTask();
        await live.Starved();
        clock.Advance(Second);
        Assert.Equal(("[1]", 1), (await (await first.Soon()).Show(), live.Closed));
    }

    [Fact]
    public async Task A_failure_leaves_the_source_open_for_the_groups_before_it()
    {
        var probe = new Probe();
        var failing = new PolicedSource<int>(Source.Of(1, 0).Filter(x => 1 / x > 0), probe);
        await using (var thriter = failing.AsAsyncStream().Map(_ => probe.Closed).Chunk(1, Second, clock).GetAsyncThriter())
        {
            await thriter.AdvanceNextAsync();
            var group = await thriter.CurrentAsync();
            await Assert.ThrowsAsync<DivideByZeroException>(() => thriter.HasNextAsync().AsTask());
            Assert.Equal(0, await group.HeadAsync());
        }

        Assert.Equal(1, probe.Closed);
    }

    [Fact]
    public async Task The_limit_holds_for_a_slow_source_that_never_yields_its_thread() =>
        Assert.Equal("[[0, 1, 2], [3, 4, 5], [6]]", await Numbers(7).Peek(_ => clock.Advance(Second)).Chunk(100, 2 * Second, clock).ShowGroups());

    [Fact]
    public async Task Progress_is_reported_as_by_the_twin()
    {
        List<(long, TimeSpan)> ours = [], theirs = [];
        var slow = Source.Enumerate(1, 9).Peek(x => clock.Advance(x * Second));
        await slow.AsAsyncStream().OnEvery(7 * Second, (count, elapsed) => ours.Add((count, elapsed)), clock).SizeAsync();
        slow.OnEvery(7 * Second, (count, elapsed) => theirs.Add((count, elapsed)), clock).Size();
        Assert.Equal((4, 10 * Second), ours[0]);
        Assert.Equal(theirs, ours);
    }
}
