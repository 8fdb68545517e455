using static Streams.Tests.Check;

namespace Streams.Tests.Scale;

/// <summary>Thunks and memoized streams under many threads. The time-outs only turn a hang into a failure.</summary>
public class Threads
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public void Each_thunk_runs_once_and_all_see_its_outcome()
    {
        var calls = new int[2_000];
        var thunks = calls.Select((_, i) => Thunk.Delay(() => Interlocked.Increment(ref calls[i]) + i % 100 == 1 ? throw new IOException() : new object())).ToArray();
        var seen = Together(8, _ => thunks.Select(thunk => Outcome(() => thunk.Value)).ToArray());
        Assert.All(calls, count => Assert.Equal(1, count));
        Assert.All(seen, outcomes => Assert.Equal(seen[0], outcomes));
    }

    [Fact]
    public void Each_position_is_read_once_and_all_see_the_same_values_and_failure()
    {
        var calls = 0;
        var memo = ThenFails([.. Enumerable.Range(0, 20_000)]).Policed(out var probe).Map(x => x + (0 * Interlocked.Increment(ref calls))).Memoize();
        var seen = Together(8, _ =>
        {
            var values = new List<int>();
            return (Values: values, Error: Record.Exception(() => memo.ForEach(values.Add)));
        });
        Assert.All(seen, reader => Assert.Equal(Enumerable.Range(0, 20_000), reader.Values));
        Assert.IsType<IOException>(Assert.Single(seen.Select(reader => reader.Error).Distinct()));
        Assert.Equal((20_000, 20_001), (calls, probe.Reached));
        ClosedOnce(probe);
    }

    [Fact]
    public void Threads_share_the_forcing_of_one_long_chain()
    {
        var calls = 0;
        var naturals = Source.Recursive<int>(self => Source.Cons(0, self.Map(x => x + Math.Sign(Interlocked.Increment(ref calls)))));
        Assert.Equal([50_000, 49_999, 49_998, 49_997], Together(4, i => naturals.Get(50_000 - i)));
        Assert.Equal(50_000, calls);
    }

    [Fact]
    public void A_reader_of_cached_positions_does_not_wait_for_the_source()
    {
        using SemaphoreSlim stuck = new(0), release = new(0);
        var memo = Source.Of(1, 2).Concat(Source.Defer<int>(() => stuck.Release() == 0 && release.Wait(Patience) ? [3] : [])).Memoize();
        var sums = Together(2, i =>
        {
            if (i == 0)
            {
                return memo.Sum();
            }

            stuck.Wait(Patience);
            var cached = memo.Take(2).Sum();
            release.Release();
            return cached;
        });
        Assert.Equal([6, 3], sums);
    }

    [Fact]
    public void Two_streams_that_refer_to_each_other_do_not_deadlock()
    {
        for (var round = 0; round < 20; round++)
        {
            IStream<int> odds = null;
            var evens = Source.Recursive<int>(_ => Source.Cons(0, (odds + 1).Strict()));
            odds = Source.Recursive<int>(_ => (evens + 1).Strict());
            Assert.Equal([4_000, 4_001], Together(2, i => (i == 0 ? evens : odds).Get(2_000)));
        }
    }

    [Fact]
    public void A_cycle_across_two_threads_throws_in_both()
    {
        using var bothInside = new Barrier(2);
        var thunks = new Thunk<bool>[2];
        thunks[0] = Thunk.Delay(() => bothInside.SignalAndWait(Patience) && thunks[1].Value);
        thunks[1] = Thunk.Delay(() => bothInside.SignalAndWait(Patience) && thunks[0].Value);
        Assert.All(Together(2, i => Outcome(() => thunks[i].Value)), outcome => Assert.IsType<InvalidOperationException>(outcome));
    }

    private static object Outcome(Func<object> compute)
    {
        object value = null;
        return Record.Exception(() => value = compute()) ?? value;
    }

    private static T[] Together<T>(int count, Func<int, T> work)
    {
        using var start = new Barrier(count);
        var all = Task.WhenAll(Enumerable.Range(0, count).Select(i => Task.Factory.StartNew(
            () => start.SignalAndWait(Patience) ? work(i) : default, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        return all.WaitAsync(Patience).GetAwaiter().GetResult();
    }
}
