using System.Collections;
using System.Threading.Channels;
using MoreLinq;

namespace Streams.Tests.Async;

/// <summary>What calls bind to beside System.Linq and MoreLinq, and what bad ones are told.</summary>
public class Surface
{
    [Fact]
    public async Task Names_that_LINQ_has_too_keep_elements_unforced()
    {
        var bottoms = Source.Undefined<int>().Append(1).AsAsyncStream();
        Assert.Equal(1, await bottoms.Take(2).Concat(bottoms).Take(4L).LastAsync(CancellationToken.None));
        Assert.Equal((1, 1), await bottoms.Zip(bottoms).LastAsync());
        Assert.Equal(2, await bottoms.Chunk(1).TakeWhile(_ => true).SizeAsync());
        Assert.Equal("[1]", await Numbers(0).Map(object (x) => x).Concat(bottoms.Map(x => $"{x}")).Drop(1).Show());
    }

    [Fact]
    public async Task Other_forms_of_those_names_are_LINQs()
    {
        Assert.Equal("[1, 2]", await Numbers(5).Take(1..3).Show());
        Assert.Equal("[0, 2]", await Numbers(2).Zip(Numbers(2), (a, b) => a + b).TakeWhile((_, i) => i < 2).Show());
        Assert.Equal(2, await Numbers(5).LastAsync(x => x < 3));
        Assert.Equal([0, 1], Enumerable.Range(0, 1).Pad(2, 1).Scan((a, b) => a + b));
    }

    [Fact]
    public async Task What_is_both_kinds_of_sequence_is_read_asynchronously()
    {
        Assert.Equal("[0, 1]", await new Query().AsAsyncStream().Show());
        Assert.Equal("[0, 1]", await new Query().AsEnumerable().AsAsyncStream().Show());
        Assert.Equal("[0, 1, 5]", await Numbers(1).FlatMap(_ => new Query()).Concat(Numbers(1).FlatMap<int, int>(_ => [5])).Show());
    }

    [Fact]
    public async Task Every_form_of_action_is_awaited()
    {
        var channel = Channel.CreateBounded<int>(1);
        var writing = Numbers(3).ForEachAsync(x => channel.Writer.WriteAsync(x));
        Assert.False(writing.IsCompleted);
        Assert.Equal("[0, 1, 2]", await channel.Reader.ReadAllAsync().Take(3).Show());
        await writing.Soon();

        var sum = 0;
        await Numbers(3).ForEachAsync(async x => sum += await Later(x), CancellationToken.None);
        await Numbers(3).ForEachAsync(async (x, _) => sum += await Later(x), CancellationToken.None);
        await Numbers(3).ForEachAsync(async x => Interlocked.Add(ref sum, await Later(x)), 2);
        Assert.Equal(9, sum);
    }

    [Fact]
    public async Task The_token_reaches_every_function()
    {
        Func<Func<int, CancellationToken, Task<int>>, CancellationToken, Task>[] uses =
        [
            (call, token) => Numbers(1).MapAsync(call).ToListAsync(token).AsTask(),
            (call, token) => Numbers(1).MapAsync(call).LastAsync(token).AsTask(),
            (call, token) => Numbers(1).FilterAsync(async (x, inner) => await call(x, inner) > 0).SizeAsync(token).AsTask(),
            (call, token) => Numbers(1).ForEachAsync(call, token),
            (call, token) => Source.UnfoldAsync(0, async (x, inner) => Maybe.Some((x, await call(x, inner)))).HeadAsync(token).AsTask(),
            async (call, token) =>
            {
                await using var thriter = Numbers(1).MapAsync(call).GetAsyncThriter(token);
                await thriter.AdvanceNextAsync();
                await thriter.CurrentAsync();
            },
        ];
        foreach (var use in uses)
        {
            var calls = new Calls();
            using var cancellation = new CancellationTokenSource();
            var running = use(calls.FetchAsync, cancellation.Token);
            await calls.Started(0);
            await cancellation.CancelAsync();
            await Cancelled(running);
            Assert.Equal(0, calls.Running);
        }
    }

    [Fact]
    public async Task A_call_that_times_out_by_itself_is_an_ordinary_failure() =>
        Assert.Equal("[-1]", await Numbers(1).MapAsync(_ => Task.FromCanceled<int>(new(true))).Concurrent(2).Recover(_ => -1).Show());

    [Fact]
    public async Task A_source_that_can_seek_does() =>
        Assert.Equal(1L << 50, await Source.Enumerate(0L).AsAsyncStream().MapAsync(Later).Drop(1L << 49).Drop(1L << 49).HeadAsync().Soon());

    [Fact]
    public async Task A_thriter_closes_its_source_at_the_end_unless_an_element_is_unforced()
    {
        foreach (var isForced in new[] { true, false })
        {
            var live = new Live(1, 2);
            await using var thriter = live.Stream.Map(x => x).Take(1).GetAsyncThriter();
            await thriter.AdvanceNextAsync();
            _ = isForced ? await thriter.CurrentAsync() : 0;
            Assert.Equal((false, isForced ? 1 : 0), (await thriter.HasNextAsync(), live.Closed));
        }
    }

    [Fact]
    public async Task Nor_while_a_group_may_hold_one()
    {
        var live = new Live(1, 2);
        await using var thriter = live.Stream.Map(_ => live.Closed).Chunk(1).Take(1).GetAsyncThriter();
        await thriter.AdvanceNextAsync();
        var group = await thriter.CurrentAsync();
        Assert.False(await thriter.HasNextAsync());
        Assert.Equal(0, await group.HeadAsync());
    }

    [Fact]
    public async Task A_message_out_of_turn_is_refused()
    {
        var thriter = new Live().Stream.GetAsyncThriter();
        var first = thriter.HasNextAsync().AsTask();
        Assert.Contains("earlier message", (await Assert.ThrowsAsync<InvalidOperationException>(() => thriter.HasNextAsync().AsTask())).Message);
        await thriter.DisposeAsync().Soon();
        await Cancelled(first);
        await Assert.ThrowsAsync<ObjectDisposedException>(() => thriter.HasNextAsync().AsTask());
    }

    [Fact]
    public void Bad_numbers_fail_at_the_call()
    {
        var (s, second) = (Numbers(1), TimeSpan.FromSeconds(1));
        (string Name, Func<object> Call)[] calls =
        [
            ("count", () => s.Take(-1)),
            ("count", () => s.Drop(-1)),
            ("index", () => s.GetAsync(-1).AsTask()),
            ("size", () => s.Chunk(0)),
            ("size", () => s.Chunk(0, second)),
            ("timeLimit", () => s.Chunk(1, TimeSpan.Zero)),
            ("timeLimit", () => s.Chunk(1, TimeSpan.MaxValue)),
            ("period", () => s.OnEvery(TimeSpan.Zero, (_, _) => { })),
            ("degree", () => s.Concurrent(0)),
            ("degree", () => s.ConcurrentUnordered(-1)),
            ("degree", () => s.ForEachAsync(Later, degree: 0)),
            ("MaxLineLength", () => Source.LinesAsync("a", new() { MaxLineLength = 0 })),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(call.Name, call.Call));
    }

    [Fact]
    public async Task A_function_that_returns_null_is_named()
    {
        (string Name, Func<Task> Run)[] runs =
        [
            ("MapAsync", Numbers(1).MapAsync(_ => (Task<int>)null).Show),
            ("FilterAsync", Numbers(1).FilterAsync(_ => null).Show),
            ("FlatMap", Numbers(1).FlatMap(_ => (int[])null).Show),
            ("FlatMap", Numbers(1).FlatMap(_ => (IAsyncEnumerable<int>)null).Show),
            ("ForEachAsync", () => Numbers(1).ForEachAsync(_ => (Task)null)),
            ("UnfoldAsync", Source.UnfoldAsync<int, int>(0, _ => null).Show),
        ];
        await Assert.AllAsync(runs, async run => Assert.Contains(run.Name, (await Assert.ThrowsAsync<InvalidOperationException>(run.Run)).Message));
    }

    private sealed class Query : IEnumerable<int>, IAsyncEnumerable<int>
    {
        public IAsyncEnumerator<int> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
            AsyncEnumerable.Range(0, 2).GetAsyncEnumerator(cancellationToken);

        public IEnumerator<int> GetEnumerator() => throw new NotSupportedException("This would block.");

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
