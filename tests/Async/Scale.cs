namespace Streams.Tests.Async;

/// <summary>Depth and length. Each runs in a process of its own, where an overflow or a full heap fails only that test.</summary>
public class Scale
{
    private const int Deep = 10_000;

    [Fact]
    public void Chains_of_a_million_links_run_in_constant_stack() => Program.Isolated(Chains, heapMegabytes: 1024);

    [Fact]
    public void Any_other_nesting_works_to_ten_thousand_levels() => Program.Isolated(Nests, heapMegabytes: 512);

    [Fact]
    public void Twenty_million_elements_pass_in_a_heap_of_sixteen_megabytes() => Program.Isolated(LongTraversals, heapMegabytes: 16);

    [Fact]
    public void Memoized_positions_that_no_reader_can_reach_are_collected() => Program.Isolated(PassMemoizedPositions);

    private static void Chains() => Run(async () =>
    {
        const int Links = 1_000_000;
        var one = Numbers(1).Map(x => x + 1);
        Assert.Equal(Links + 1, await Nest(one, Links, s => s.Concat(one)).SumAsync());
        Assert.Equal(Links + 1, await Nest(one, Links, one.Concat).SizeAsync());
        Assert.Equal("[1]", await Nest(Numbers(1), Links / 2, s => s.Concat(one).Drop(1)).Show());

        var slow = one.FilterAsync(_ => Later(true));
        Assert.Equal(100_001, await Nest(slow, 50_000, s => slow.Concat(s).Concat(slow)).SumAsync());
    });

    private static void Nests() => Run(async () =>
    {
        Func<IAsyncStream<int>, IAsyncStream<int>>[] levels =
        [
            s => s.Map(x => x),
            s => s.MapAsync(Task.FromResult).Filter(_ => true),
            s => s.Take(5),
            s => s.ZipWith(Numbers(5), (x, _) => x),
            s => Numbers(1).FlatMap(_ => s),
            s => s.Map(x => x).Memoize(),
            s => s.Concurrent(2),
            s => s.Scoped(),
            s => AsyncEnumerable.Select(s, x => x).AsAsyncStream(),
        ];
        foreach (var level in levels)
        {
            // The source answers at once, later, or never; and the element is read at once or held first.
            Assert.Equal("[0, 1]", await Nest(Numbers(2), Deep, level).Show());
            Assert.Equal(1, await Nest(Numbers(2).FilterAsync(_ => Later(true)).MapAsync(Later), Deep, level).LastAsync());

            var live = new Live();
            using var cancellation = new CancellationTokenSource();
            var waiting = Nest(live.Stream, Deep, level).HeadAsync(cancellation.Token).AsTask();
            await live.Starved();
            await cancellation.CancelAsync();
            await Cancelled(waiting);
        }

        await Assert.ThrowsAsync<DivideByZeroException>(Nest(Numbers(1).MapAsync(async x => 1 / await Later(x)), Deep, s => s.TakeWhile(_ => true)).Show);
        Assert.Equal(1_000_000, await Nest(Numbers(1), 1_000_000, s => s.Map(x => x + 1)).HeadAsync());
    });

    private static void LongTraversals() => Run(async () =>
    {
        const int Count = 20_000_000;
        var all = AsyncEnumerable.Range(0, Count).AsAsyncStream().Map(x => (long)x).Filter(x => x >= 0).Drop(1).Take(Count);
        Assert.Equal(Count * (Count - 1L) / 2, await all.SumAsync());

        // These hold elements, and a leak of a few words for each would fill the heap.
        const int Fewer = 200_000;
        Assert.Equal(Fewer, await Numbers(Fewer).MapAsync(Task.FromResult).Concurrent(64).Chunk(100).FlatMap(group => group).CountAsync());

        // A frame that is not optimised yet keeps an early tail, so no frame lasts for long.
        var tail = Numbers(Fewer + 1);
        for (var i = 0; i < Fewer; i++)
        {
            (_, tail) = await tail.DeconsAsync();
            await (i % 100 == 0 ? Later(0) : Task.CompletedTask);
        }

        Assert.Equal($"[{Fewer}]", await tail.Show());
    });

    private static void PassMemoizedPositions() => Run(async () =>
    {
        var first = new WeakReference(null);
        var isCollected = false;
        await Numbers(10_000).Map(Make).Memoize().ForEachAsync(_ => { });
        Assert.True(isCollected);

        object Make(int position)
        {
            var element = new object();
            if (position == 0)
            {
                first.Target = element;
            }

            // The thread that built the pipeline may need a moment to leave its frames.
            isCollected = position == 9_999 && SpinWait.SpinUntil(IsFirstCollected, Patience);
            return element;
        }

        bool IsFirstCollected()
        {
            GC.Collect();
            return !first.IsAlive;
        }
    });

    private static void Run(Func<Task> scenario) => scenario().GetAwaiter().GetResult();

    private static IAsyncStream<int> Nest(IAsyncStream<int> seed, int depth, Func<IAsyncStream<int>, IAsyncStream<int>> level) =>
        Enumerable.Range(0, depth).Aggregate(seed, (stream, _) => level(stream));
}
