using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Streams.Tests.Scale;

/// <summary>The threads that the library starts: when it may, and that they end.</summary>
public class OtherThreads
{
    [Fact]
    public void A_shallow_pipeline_stays_on_a_small_thread()
    {
        var strays = -1;
        var small = new Thread(() =>
        {
            var home = Environment.CurrentManagedThreadId;
            var away = Source.Of(1, 2).FlatMap(x => Source.Defer(() => Source.Of(x))).Map(_ => Environment.CurrentManagedThreadId == home ? 0 : 1);
            strays = away.Sum() + away.Memoize().Reverse().Head() + Enumerable.Sum(away.Sort()) + away.FoldRight(0, (x, rest) => x + rest.Value)
                + Deep(10_000, x => x) - 10_000;
        }, 128 * 1024);
        small.Start();
        small.Join();
        Assert.Equal(0, strays);
    }

    [Fact]
    public void No_function_runs_after_an_interrupted_terminal_throws()
    {
        var (calls, atThrow, spare) = (0, -1, (Thread)null);
        var caller = new Thread(() =>
        {
            var home = Thread.CurrentThread;
            var error = Record.Exception(() => Deep(10_000, x =>
            {
                if (Thread.CurrentThread != home && Interlocked.Exchange(ref spare, Thread.CurrentThread) is null)
                {
                    home.Interrupt();
                }

                Interlocked.Increment(ref calls);
                return x;
            }));
            atThrow = error is ThreadInterruptedException ? calls : -1;
        }, 256 * 1024);
        caller.Start();
        caller.Join();
        spare.Join();
        Assert.Equal(calls, atThrow);
    }

    [Fact]
    public void Nothing_hangs_in_a_type_initializer() => Program.Isolated(Initialize, heapMegabytes: 256);

    [Fact]
    public void A_switch_turns_the_spare_thread_off() => Program.Isolated(RefuseSpareThread);

    [Fact]
    public void A_dropped_flow_ends_its_threads_though_its_closure_reaches_it() => Program.Isolated(DropFlows);

    [Fact]
    public void A_search_lets_go_of_a_recursive_stream() => Program.Isolated(SearchFar, heapMegabytes: 32);

    private static int Deep(int levels, Func<int, int> visit) => Source.Repeat(1).Take(levels).FoldRight(0, (x, rest) => visit(x) + rest.Value);

    private static void Initialize()
    {
        Assert.Equal(18, Flows.Total);
        var thread = new Thread(() => Assert.IsType<InsufficientExecutionStackException>(Record.Exception(() => Folds.Total).InnerException), 1 << 20);
        thread.Start();
        thread.Join();
    }

    private static void RefuseSpareThread()
    {
        AppContext.SetSwitch(SpareThread.DisableSwitch, true);
        var home = Environment.CurrentManagedThreadId;
        Assert.Throws<InsufficientExecutionStackException>(() => Deep(100_000, x => Environment.CurrentManagedThreadId == home ? x : throw new IOException()));
    }

    private static void DropFlows()
    {
        var (threads, probe) = (new System.Collections.Concurrent.ConcurrentDictionary<Thread, bool>(), new Probe());
        for (var i = 0; i < 20; i++)
        {
            Drop(threads, probe);
        }

        for (var waited = Stopwatch.StartNew(); threads.Keys.Any(thread => thread.IsAlive) || probe.Closed < 20; Thread.Sleep(50))
        {
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(1), "The threads are still there.");
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static void Drop(IDictionary<Thread, bool> threads, Probe probe)
        {
            IStream<int> memo = null;
            memo = Source.Using(probe.Open, _ => Source.Enumerate(1)).Each(_ => threads[Thread.CurrentThread] = true)
                .Parallel(2).Filter(_ => threads[Thread.CurrentThread] = memo is not null).Sequential().Memoize();
            Assert.Equal(1, memo.Head());
        }
    }

    // An unoptimised frame of this method would itself keep each stream that it passes as an argument.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SearchFar()
    {
        Func<long, bool> isFar = x => x == 3_000_000;
        Assert.Equal(3_000_000, Naturals().Find(isFar));
        Assert.True(Naturals().Any(isFar));
        Assert.Equal(3_000_000, Source.Of(1).FlatMap(_ => Naturals()).FindIndex(isFar));
        Assert.Equal(3_000_000, Naturals().Take(3_000_001).TakeLast(1).Find(isFar));

        static IStream<long> Naturals() => Source.Recursive<long>(self => Source.Cons(0L, (self + 1L).Strict()));
    }

    private static class Flows
    {
        private static readonly int Unit = Environment.ProcessorCount / Environment.ProcessorCount;

        public static readonly int Total = Source.Of(1, 2, 3).Parallel(2).Map(x => x * Unit).Reduce(Reductions.Sum<int>())
            + Source.Of(1, 2, 3).Parallel(2).Map(x => x * Unit).Sequential().Sum() + Source.Of(1, 2, 3).Map(x => x * Unit).Prefetch(2).Sum();
    }

    private static class Folds
    {
        private static readonly int Unit = Environment.ProcessorCount / Environment.ProcessorCount;

        public static readonly int Total = Deep(10_000, x => x * Unit);
    }
}
