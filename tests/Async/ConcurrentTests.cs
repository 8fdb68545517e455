using System.Collections.Concurrent;

namespace Streams.Tests.Async;

public class ConcurrentTests
{
    public static TheoryData<bool> Orders => [true, false];

    [Fact]
    public async Task A_page_makes_exactly_its_own_calls_in_order_four_at_a_time()
    {
        var calls = new Calls();
        var page = Numbers(1000).MapAsync(calls.FetchAsync).Drop(100).Take(10).Concurrent(4).ToListAsync().AsTask();
        for (var id = 100; id < 110; id++)
        {
            await calls.Started(Math.Min(id + 3, 109));
            Assert.Equal(Math.Min(id + 4, 110) - 100, calls.Made.Length);
            calls.Finish(id);
        }

        Assert.Equal(Enumerable.Range(100, 10).Select(id => 10 * id), await page.Soon());
        Assert.Equal(Enumerable.Range(100, 10), calls.Made);
        Assert.Equal(4, calls.MostAtOnce);
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public async Task Never_more_calls_than_the_degree_in_any_order_of_finishing(bool isOrdered)
    {
        var random = new Random((int)Seeded.Seed);
        for (var run = 0; run < 40 * Seeded.Effort; run++)
        {
            var (calls, degree, count) = (new Calls(), random.Next(1, 7), random.Next(30));
            var all = Overlap(Numbers(count).MapAsync(calls.FetchAsync), degree, isOrdered).ToListAsync().AsTask();
            for (var left = Enumerable.Range(0, count).ToList(); left.Count > 0;)
            {
                // The calls that must have started by now, and no others, are running.
                var limit = Math.Min(count, degree + (isOrdered ? left[0] : count - left.Count));
                await calls.Started(limit - 1);
                Assert.Equal(limit, calls.Made.Length);
                var id = left[random.Next(left.Count(id => id < limit))];
                left.Remove(id);
                calls.Finish(id);
            }

            var results = await all.Soon();
            Assert.Equal(Enumerable.Range(0, count).Select(id => 10 * id), isOrdered ? results : results.Order());
            Assert.Equal(Math.Min(degree, count), calls.MostAtOnce);
        }
    }

    [Fact]
    public async Task A_failure_comes_at_its_position_after_the_results_before_it()
    {
        var calls = new Calls();
        var reader = Numbers(9).MapAsync(calls.FetchAsync).Concurrent(4).GetAsyncEnumerator();
        var first = reader.Next();
        await calls.Started(3);
        calls.Fail(2);
        calls.Finish(1, 0);
        Assert.Equal((0, 10), (await first, await reader.Next()));
        Assert.Equal("call 2", (await Assert.ThrowsAsync<IOException>(reader.Next)).Message);
        await reader.DisposeAsync().Soon();
        Assert.Equal(0, calls.Running);
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public async Task A_failure_of_the_source_comes_after_the_calls_that_had_started(bool isOrdered)
    {
        var (calls, live) = (new Calls(), new Live(1, 2));
        live.End(new TimeoutException());
        await using var reader = Overlap(live.Stream.MapAsync(calls.FetchAsync), 4, isOrdered).GetAsyncEnumerator();
        var first = reader.Next();
        await live.Starved();
        calls.Finish(1);
        Assert.Equal(10, await first);
        calls.Finish(2);
        Assert.Equal(20, await reader.Next());
        await Assert.ThrowsAsync<TimeoutException>(() => reader.MoveNextAsync().AsTask());
    }

    [Fact]
    public async Task Unordered_results_and_failures_come_as_they_finish()
    {
        var calls = new Calls();
        await using var reader = Numbers(4).MapAsync(calls.FetchAsync).ConcurrentUnordered(3).Recover(_ => -1).GetAsyncEnumerator();
        calls.Finish(2);
        Assert.Equal(20, await reader.Next());
        calls.Fail(3);
        Assert.Equal(-1, await reader.Next());
        calls.Finish(0);
        Assert.Equal(0, await reader.Next());
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public async Task A_result_never_waits_for_a_live_source(bool isOrdered)
    {
        var live = new Live();
        await using var reader = Overlap(live.Stream.MapAsync(Later), 8, isOrdered).GetAsyncEnumerator();
        for (var i = 0; i < 20; i++)
        {
            live.Send(i);
            Assert.Equal(i, await reader.Next());
        }
    }

    [Fact]
    public async Task Nor_for_one_that_blocks_its_thread()
    {
        using var queue = new BlockingCollection<int> { 1 };
        await using var reader = queue.GetConsumingEnumerable().AsAsyncStream().MapAsync(Later).Concurrent(8).GetAsyncEnumerator();
        try
        {
            Assert.Equal(1, await Task.Run(reader.Next).Soon());
        }
        finally
        {
            queue.CompleteAdding();
        }
    }

    [Theory]
    [InlineData("stop", true)]
    [InlineData("stop", false)]
    [InlineData("fail", true)]
    [InlineData("fail", false)]
    [InlineData("cancel", true)]
    [InlineData("cancel", false)]
    public async Task Nothing_is_left_running_even_when_the_source_waits_on_a_channel(string ending, bool isOrdered)
    {
        var cleanup = Gate();
        var (calls, live) = (new Calls { Cleanup = cleanup.Task }, new Live(0, 1, 2));
        using var cancellation = new CancellationTokenSource();
        var head = Overlap(live.Stream.MapAsync(calls.FetchAsync), 8, isOrdered).HeadAsync(cancellation.Token).AsTask();
        await live.Starved();
        Action end = ending switch { "stop" => () => calls.Finish(0), "fail" => () => calls.Fail(0), _ => cancellation.Cancel };
        end();
        await calls.SawCancellation.Task.Soon();
        Assert.False(head.IsCompleted);
        cleanup.SetResult();
        var error = await Record.ExceptionAsync(head.Soon);
        Assert.True(ending switch { "stop" => error is null, "fail" => error is IOException, _ => error is OperationCanceledException }, $"{error}");
        Assert.Equal((0, 1), (calls.Running, live.Closed));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_inner_stream_stays_open_for_its_calls_and_no_longer(bool isTail)
    {
        var (calls, probes) = (new Calls(), new[] { new Probe(), new Probe(), new Probe() });
        var ids = Numbers(3).FlatMap(i => Source.Using(probes[i].Open, _ => Source.Of(i)));
        ids = isTail ? (await Numbers(1).Concat(ids).DeconsAsync()).Tail : ids;
        await using var reader = ids.MapAsync(calls.FetchAsync).Concurrent(2).GetAsyncEnumerator();
        var first = reader.Next();
        await calls.Started(0, 1);
        Assert.Equal([0, 0], probes[..2].Select(probe => probe.Closed));
        calls.Finish(0, 1, 2);
        Assert.Equal((0, 10, 20), (await first, await reader.Next(), await reader.Next()));
        Assert.False(await reader.MoveNextAsync());
        Assert.All(probes, probe => Assert.Equal(1, probe.Closed));
    }

    [Fact]
    public async Task Inner_streams_do_not_pile_up_behind_a_slow_call()
    {
        var (calls, probe, most) = (new Calls(), new Probe(), 0);
        var ids = Numbers(500).FlatMap(i => Source.Using(probe.Open, _ => Source.Of(i)));
        var results = ids.MapAsync((id, token) => id == 0 ? calls.FetchAsync(id, token) : Later(id)).ConcurrentUnordered(4);
        await results.Take(499).ForEachAsync(_ => most = Math.Max(most, probe.Opened - probe.Closed)).Soon();
        Assert.InRange(most, 1, 20);
        Assert.Equal(probe.Opened, probe.Closed);
    }

    [Fact]
    public async Task ForEach_runs_actions_up_to_its_degree_and_a_failure_cancels_the_rest()
    {
        var calls = new Calls();
        var run = Numbers(100).ForEachAsync(calls.FetchAsync, degree: 3);
        await calls.Started(2);
        calls.Finish(1);
        await calls.Started(3);
        calls.Fail(2);
        await Assert.ThrowsAsync<IOException>(run.Soon);
        Assert.Equal((4, 3, 0), (calls.Made.Length, calls.MostAtOnce, calls.Running));
    }

    [Fact]
    public async Task Functions_that_capture_a_single_threaded_context_do_not_deadlock()
    {
        var page = await OneThread.RunAsync(async () => await Numbers(50).FilterAsync(Yielding).MapAsync(Yielding).Concurrent(4).MapAsync(Yielding).Drop(48).Show()).Soon();
        Assert.Equal("[True, True]", page);

        static async Task<bool> Yielding<T>(T _)
        {
            await Task.Yield();
            return true;
        }
    }

    [Fact]
    public async Task Nor_does_a_caller_that_blocks_such_a_context()
    {
        var stream = Numbers(50).MapAsync(async x =>
        {
            // Under Concurrent even a careless function never sees the caller's context.
            await Task.Yield();
            return x;
        });
        var sum = await OneThread.RunAsync(() => Task.FromResult(stream.Concurrent(4).ReduceAsync(Reductions.Sum<int>()).AsTask().Result)).Soon();
        Assert.Equal(1225, sum);
    }

    [Fact]
    public void No_exception_is_unobserved() => Program.Isolated(AbandonFailingCalls);

    private static void AbandonFailingCalls()
    {
        List<Exception> unobserved = [];
        TaskScheduler.UnobservedTaskException += (_, args) => unobserved.Add(args.Exception);
        AbandonAsync().GetAwaiter().GetResult();
        Collect();
        Assert.Empty(unobserved);

        // The check does see one.
        Task.Run(() => { _ = Task.FromException(new IOException()); }).Wait();
        Collect();
        Assert.Single(unobserved);

        static void Collect()
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        static async Task AbandonAsync()
        {
            Func<IAsyncStream<int>, IAsyncStream<int>>[] readers =
            [
                s => s.Concurrent(8),
                s => s.ConcurrentUnordered(8),
                s => s.Strict().Chunk(2, TimeSpan.FromDays(1)).FlatMap(group => group),
                s => s.Memoize().Concurrent(8),
            ];
            foreach (var (read, failsEarly, cancels) in readers.AsStream().Cross([true, false]).Cross([true, false]).Map(x => (x.First.First, x.First.Second, x.Second)))
            {
                // One call has failed unread, or none has; and the others fail when they are cancelled.
                var (calls, live) = (new Calls(), new Live(0, 1, 2));
                using var cancellation = new CancellationTokenSource();
                await using var scope = live.Stream.Scoped();
                await using var reader = read(scope.MapAsync(FailAsync)).GetAsyncEnumerator(cancellation.Token);
                _ = reader.MoveNextAsync().AsTask().ContinueWith(task => task.Exception, TaskScheduler.Default);
                await calls.Started(0);
                if (failsEarly)
                {
                    live.End(new IOException());
                }

                await (cancels ? cancellation.CancelAsync() : Task.CompletedTask);

                async Task<int> FailAsync(int id, CancellationToken token)
                {
                    await ((Task)(id == 1 && failsEarly ? Later(0) : calls.FetchAsync(id, token))).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                    throw new IOException();
                }
            }
        }
    }

    private static IAsyncStream<int> Overlap(IAsyncStream<int> source, int degree, bool isOrdered) =>
        isOrdered ? source.Concurrent(degree) : source.ConcurrentUnordered(degree);
}
