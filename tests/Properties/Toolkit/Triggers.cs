using static Streams.Tests.Check;

namespace Streams.Tests.Toolkit;

public class Triggers
{
    private readonly FakeClock clock = new();
    private readonly List<string> log = [];

    [Fact]
    public void Peek_runs_for_every_position_and_Each_only_for_what_is_forced()
    {
        Assert.Equal(3, Source.Of("A", "B", "C").Peek(log.Add).Size());
#pragma warning disable STR003 // That the action never runs is what is tested.
        Assert.Equal(3, Source.Of("a", "b", "c").Each(log.Add).Size());
#pragma warning restore STR003
        Assert.Equal("y", Source.Of("x", "y", "z").PeekIndexed((x, i) => log.Add(x + i)).Second());
        Logged("A B C x0 y1");
    }

    [Theory]
    [InlineData(0, "empty finally")]
    [InlineData(1, "first 1 last:1@2 finally")]
    [InlineData(3, "first 1 2 3 last:3@6 finally")]
    public void They_fire_in_order_and_afresh_in_each_traversal(int size, string expected)
    {
        var watched = Watched(Slow(size, secondsEach: 2));
        Logged("");
        for (var traversal = 0; traversal < 2; traversal++)
        {
            clock.Seconds += 100;
            watched.ForEach(x => log.Add($"{x}"));
            Logged(expected);
        }
    }

    [Fact]
    public void They_fire_once_however_often_the_thriter_is_asked()
    {
        using (var thriter = Watched(Source.Undefined<int>()).GetThriter())
        {
            Assert.True(thriter.HasNext() && thriter.HasNext());
            thriter.AdvanceNext();
            Assert.False(thriter.HasNext() || thriter.HasNext());
            thriter.Dispose();
        }

        Logged("first last:1@0 finally");
    }

    [Fact]
    public void Only_Finally_follows_an_early_stop_or_a_failure()
    {
        Watched(Source.Of(1, 2)).Take(2).ToList();
        Logged("first finally");
        Assert.Throws<IOException>(() => Watched(ThenFails(1)).ToList());
        Logged("first finally");
        Assert.Throws<IOException>(() => Watched(ThenFails<int>()).ToList());
        Logged("finally");
        Assert.Throws<UndefinedElementException>(() => Watched(Source.Undefined<int>()).ToList());
        Logged("first finally");
    }

    [Fact]
    public void A_later_input_starts_its_triggers_and_its_clock_when_it_is_reached()
    {
        var joined = Slow(5, secondsEach: 10).Concat(Watched(Slow(1, secondsEach: 1)));
        joined.Head();
        Logged("");
        joined.ToList();
        Logged("first last:1@1 finally");
    }

    [Fact]
    public void Finally_runs_after_the_source_is_closed_and_its_failure_leaves_nothing_open()
    {
        var source = Source.Of(1, 2).Policed(out var probe);
        Assert.Throws<FormatException>(() => source.Finally(() => throw new FormatException()).Head());
        ClosedOnce(probe);
        source.Finally(() => log.Add($"closed:{probe.Closed}")).Head();
        Logged("closed:2");
    }

    [Theory]
    [InlineData(2, "3@6 6@12 9@18")]
    [InlineData(5, "1@5 2@10 3@15 4@20 5@25 6@30 7@35 8@40 9@45")]
    [InlineData(0, "")]
    public void OnEvery_reports_once_a_period_has_gone_by(int secondsEach, string expected)
    {
        var reporting = Reporting(Slow(9, secondsEach));
        Assert.Equal(45, reporting.Sum());
        Logged(expected);
        Assert.Equal(9, reporting.Size());
        Logged(expected);
    }

    [Fact]
    public void OnEvery_does_not_make_up_for_a_stall()
    {
        Reporting(Source.Of(60, 1, 1, 3).Peek(seconds => clock.Seconds += seconds)).Size();
        Logged("1@60 4@65");
    }

    [Fact]
    public void Cancellation_stops_before_the_next_position_is_asked_for_and_closes_the_source()
    {
        using var stop = new CancellationTokenSource();
        var stream = Source.Enumerate(1).Policed(out var probe).WithCancellation(stop.Token);
        var error = Assert.Throws<OperationCanceledException>(() => stream.Each(_ => stop.Cancel()).Filter(x => x < 0).Head());
        Assert.Equal((stop.Token, 1), (error.CancellationToken, probe.Reached));
        Assert.Throws<OperationCanceledException>(() => stream.Size());
        ClosedOnce(probe);
    }

    [Fact]
    public void Recover_replaces_elements_and_lets_other_failures_pass()
    {
        var quotients = Source.Of(5, 0, 2).Map(x => 10 / x);
        Prints("[2, DivideByZeroException, 5]", quotients.Cast<object>().Recover(error => error.GetType().Name));
        Assert.Throws<FormatException>(() => quotients.Recover(_ => throw new FormatException()).ToList());
        Assert.Throws<DivideByZeroException>(() => quotients.Filter(x => x > 0).Recover(_ => 0).ToList());
        Assert.Throws<InsufficientExecutionStackException>(
            () => Source.Delay<int>(() => throw new InsufficientExecutionStackException()).Recover(_ => 0).Head());
    }

    private IStream<int> Slow(int size, int secondsEach) => Source.Enumerate(1, size).Peek(_ => clock.Seconds += secondsEach);

    private IStream<int> Reporting(IStream<int> source) =>
        source.OnEvery(TimeSpan.FromSeconds(5), (count, elapsed) => log.Add($"{count}@{elapsed.TotalSeconds}"), clock);

    private IStream<int> Watched(IStream<int> source) => source
        .OnFirst(() => log.Add("first"))
        .OnEmpty(() => log.Add("empty"))
        .OnLast((count, elapsed) => log.Add($"last:{count}@{elapsed.TotalSeconds}"), clock)
        .Finally(() => log.Add("finally"));

    private void Logged(string expected)
    {
        Assert.Equal(expected, string.Join(" ", log));
        log.Clear();
    }

    private sealed class FakeClock : TimeProvider
    {
        public long Seconds { get; set; } = 1000;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
