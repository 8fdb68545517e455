namespace Streams.Tests.Async;

/// <summary>Thunks, Memoize, tails and scopes: all that has more than one reader.</summary>
public class SharingTests
{
    [Fact]
    public async Task Memoize_fetches_once_for_any_number_of_readers()
    {
        var (fetches, steps) = (new int[200], 0);
        var cached = Source.UnfoldAsync(0, async id => await Later(Interlocked.Increment(ref steps)) <= 200 ? Maybe.Some((id, id + 1)) : default)
            .MapAsync(async id => id * await Later(Interlocked.Increment(ref fetches[id])))
            .Memoize();
        var readers = Enumerable.Range(0, 16).Select(i => Task.Run(() => (i % 2 == 0 ? cached : cached.Concurrent(i)).ToListAsync().AsTask()));
        Assert.All(await Task.WhenAll(readers).Soon(), read => Assert.Equal(Enumerable.Range(0, 200), read));
        Assert.Equal((201, 200), (steps, fetches.Sum()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task One_readers_cancellation_does_not_fail_another_that_waits_for_the_same_call(int quitter)
    {
        var calls = new Calls();
        var cached = Numbers(2).MapAsync(calls.FetchAsync).Memoize();
        using var cancellation = new CancellationTokenSource();
        var readers = Enumerable.Range(0, 2).Select(i => cached.GetAsync(1, i == quitter ? cancellation.Token : default).AsTask()).ToArray();
        await cancellation.CancelAsync();
        await Cancelled(readers[quitter]);
        calls.Finish(1);
        Assert.Equal(10, await readers[1 - quitter].Soon());
        Assert.Equal([1], calls.Made);
    }

    [Fact]
    public async Task Nor_a_later_one_when_the_source_was_waiting()
    {
        var live = new Live();
        var cached = live.Stream.Memoize();
        using var cancellation = new CancellationTokenSource();
        var first = cached.HeadAsync(cancellation.Token).AsTask();
        await cancellation.CancelAsync();
        await Cancelled(first);
        live.Send(1, 2);
        live.End();
        Assert.Equal(("[1, 2]", 1, 1), (await cached.Show(), live.Opened, live.Closed));
    }

    [Fact]
    public async Task A_call_that_every_reader_left_is_cancelled_awaited_and_not_remembered()
    {
        var cleanup = Gate();
        var calls = new Calls { Cleanup = cleanup.Task };
        var thunk = AsyncThunk.Delay(token => calls.FetchAsync(1, token));
        using var cancellation = new CancellationTokenSource();
        var first = thunk.GetValueAsync(cancellation.Token).AsTask();
        await cancellation.CancelAsync();
        await calls.SawCancellation.Task.Soon();
        var second = thunk.GetValueAsync().AsTask();
        Assert.Equal((false, false, "<delayed>"), (first.IsCompleted, thunk.IsEvaluated, thunk.ToString()));
        cleanup.SetResult();
        await Cancelled(first);
        calls.Finish(1);
        Assert.Equal((10, 1, "10"), (await second.Soon(), calls.MostAtOnce, thunk.ToString()));
    }

    [Fact]
    public async Task Readers_that_cancel_at_random_never_harm_one_that_does_not()
    {
        var random = new Random((int)Seeded.Seed);
        for (var run = 0; run < 30 * Seeded.Effort; run++)
        {
            var finished = new int[30];
            var cached = Numbers(30).FilterAsync(_ => Later(true)).MapAsync(FetchAsync).Memoize();
            var quitters = Enumerable.Range(0, 4).Select(_ => QuitAsync(random.Next(25), random.Next(1, 4))).ToArray();
            Assert.Equal(Enumerable.Range(0, 30), await cached.ToListAsync().Soon());
            await Task.WhenAll(quitters).Soon();
            Assert.All(finished, count => Assert.Equal(1, count));

            async Task<int> FetchAsync(int id, CancellationToken token)
            {
                await Later(0).ConfigureAwait(false);
                token.ThrowIfCancellationRequested();
                return id * Interlocked.Increment(ref finished[id]);
            }

            async Task QuitAsync(int last, int degree)
            {
                using var cancellation = new CancellationTokenSource();
                await Cancelled(cached.Concurrent(degree).ForEachAsync(id => id == last ? cancellation.CancelAsync() : Task.CompletedTask, cancellation.Token));
            }
        }
    }

    [Fact]
    public async Task A_failure_is_replayed_at_its_position_with_its_trace()
    {
        var cached = Numbers(3).FilterAsync(Refuse).Memoize();
        var first = await Assert.ThrowsAsync<IOException>(() => cached.SizeAsync().AsTask());
        Assert.Same(first, await Assert.ThrowsAsync<IOException>(() => cached.GetAsync(2).AsTask()));
        Assert.Contains(nameof(Refuse), first.StackTrace);
        Assert.Equal("[0, 1]", await cached.Take(2).Show());

        static async Task<bool> Refuse(int x) => await Later(x) < 2 ? true : throw new IOException();
    }

    [Fact]
    public async Task Cached_positions_do_not_wait_for_the_source()
    {
        var live = new Live(1, 2);
        await using var scope = live.Stream.Scoped();
        var cached = scope.Memoize();
        var ahead = cached.GetAsync(2).AsTask();
        await live.Starved();
        Assert.Equal("[1, 2]", await cached.Take(2).Show());
        await scope.DisposeAsync().Soon();
        await Cancelled(ahead);
        Assert.Equal(1, live.Closed);
        await Assert.ThrowsAsync<ObjectDisposedException>(() => scope.HeadAsync().AsTask());
    }

    [Fact]
    public async Task Closing_a_scope_cancels_and_awaits_the_calls_for_held_elements()
    {
        var calls = new Calls();
        var scope = Source.Enumerate(1).AsAsyncStream().MapAsync(calls.FetchAsync).Scoped();
        Task[] readers = [scope.DeconsAsync().AsTask(), scope.Memoize().GetAsync(1).AsTask()];
        await calls.Started(1, 2);
        await scope.DisposeAsync().Soon();
        Assert.Equal(0, calls.Running);
        await Assert.AllAsync(readers, reader => Cancelled(reader));
    }

    [Fact]
    public async Task A_value_that_needs_itself_throws()
    {
        IAsyncStream<int> elements = null, spine = null, overlapped = null;
        elements = Numbers(2).MapAsync(async i => await elements.GetAsync(await Later(1 - i))).Memoize();
        spine = Numbers(2).FilterAsync(async i => await spine.SizeAsync() > i).Memoize();
        overlapped = Numbers(2).MapAsync(async i => await overlapped.GetAsync(await Later(i))).Concurrent(2).Memoize();
        foreach (var stream in new[] { elements, elements.Concurrent(2), spine, overlapped })
        {
            Assert.Contains("needs itself", (await Assert.ThrowsAsync<InvalidOperationException>(stream.Show)).Message);
        }
    }

    [Fact]
    public async Task A_failure_reaches_the_calls_that_wait_for_its_position_with_no_token()
    {
        // Closing the source waits for the second call, which waits for the first position, whose failure closes the source.
        var isWaiting = Gate();
        IAsyncStream<int> cached = null;
        cached = Numbers(2).MapAsync(CallAsync).Concurrent(2).Filter(_ => throw new IOException()).Memoize();
        await Assert.ThrowsAsync<IOException>(cached.Show);

        async Task<int> CallAsync(int position)
        {
            if (position == 0)
            {
                await isWaiting.Task.ConfigureAwait(false);
                return 0;
            }

            var head = cached.HeadAsync();
            isWaiting.SetResult();
            return await head.ConfigureAwait(false);
        }
    }

    [Fact]
    public async Task One_that_needs_earlier_ones_does_not()
    {
        IAsyncStream<int> sums = null;
        sums = Numbers(6).MapAsync(async i => i == 0 ? await Later(0) : i + await sums.GetAsync(i - 1)).Concurrent(3).Memoize();
        Assert.Equal("[0, 1, 3, 6, 10, 15]", await sums.Show());
    }

    [Fact]
    public async Task A_tail_goes_on_under_the_token_of_its_own_reader()
    {
        var live = new Live(1, 2);
        using CancellationTokenSource early = new(), late = new();
        var (head, tail) = await live.Stream.DeconsAsync(early.Token);
        await early.CancelAsync();
        List<int> seen = [head];
        var rest = tail.ForEachAsync(seen.Add, late.Token);
        await live.Starved();
        await late.CancelAsync();
        await Cancelled(rest);
        Assert.Equal([1, 2], seen);
        Assert.Equal((1, 1), (live.Opened, live.Closed));
    }

    [Fact]
    public async Task A_second_traversal_of_a_tail_runs_the_source_again()
    {
        var probe = new Probe();
        var (_, tail) = await new PolicedSource<int>(Source.Of(1, 2, 3), probe).AsAsyncStream().DeconsAsync();
        Assert.Equal(("[2, 3]", 1), (await tail.Show(), probe.Opened));
        Assert.Equal(("[2, 3]", 2, 2), (await tail.Show(), probe.Opened, probe.Closed));
    }

    [Fact]
    public async Task A_head_that_throws_leaves_nothing_open()
    {
        var live = new Live(0);
        await Assert.ThrowsAsync<DivideByZeroException>(() => live.Stream.Map(x => 1 / x).DeconsAsync().AsTask());
        Assert.Equal(1, live.Closed);
    }
}
