using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using static Streams.Tests.Check;

namespace Streams.Tests;

/// <summary>What Parallel and Prefetch do with threads. Tests wait for events; the deadline only turns a hang into a failure.</summary>
public class FlowThreads
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(60);

    public static TheoryData<string> Both => ["Parallel", "Prefetch"];

    [Fact]
    public void A_failure_waits_for_the_slower_elements_before_it()
    {
        var seen = new List<int>();
        Assert.Throws<FormatException>(() => ThirdFailsFirst().ForEach(seen.Add));
        Assert.Equal([1, 2], seen);
        Prints("[1, 2]", ThirdFailsFirst().Take(2));

        static IStream<int> ThirdFailsFirst()
        {
            var failed = false;
            return Source.Of(1, 2, 3).Parallel(3).Map(x =>
            {
                if (x == 3)
                {
                    Volatile.Write(ref failed, true);
                    throw new FormatException();
                }

                Until(() => Volatile.Read(ref failed));
                return x;
            }).Sequential();
        }
    }

    [Fact]
    public void A_flow_uses_as_many_threads_as_its_degree()
    {
        var threads = new ConcurrentDictionary<Thread, bool>();
        Source.Enumerate(1, 2000).Parallel(5).ForEach(_ =>
        {
            threads[Thread.CurrentThread] = true;
            Until(() => threads.Count >= 5);
        });
        Assert.Equal(5, threads.Count);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void Each_result_is_handed_over_while_the_source_waits(string kind)
    {
        // The source stalls now and then until all that it gave has arrived, also in the middle of a batch.
        var received = 0;
        var source = Source.Enumerate(0, 2999).Each(x => Until(() => x % 331 != 1 || Volatile.Read(ref received) == x));
        Ahead(kind, source).ForEach(_ => Interlocked.Increment(ref received));
        Assert.Equal(3000, received);
    }

    [Fact]
    public void A_result_does_not_wait_for_the_rest_of_its_batch()
    {
        var received = 0;
        Source.Enumerate(0, 2999).Parallel(2).Peek(x => Until(() => x % 331 != 1 || Volatile.Read(ref received) == x))
            .Sequential().ForEach(_ => Interlocked.Increment(ref received));
        Assert.Equal(3000, received);
    }

    [Fact]
    public void Prefetch_reads_just_its_count_ahead()
    {
        var (read, reader) = (0, (Thread)null);
        using var thriter = Source.Generate(() => (reader = Thread.CurrentThread, Interlocked.Increment(ref read))).Prefetch(5).GetThriter();
        for (var taken = 1; taken <= 3; taken++)
        {
            thriter.AdvanceNext();
            Until(() => Volatile.Read(ref read) >= taken + 5 && IsBlocked(reader));
            Assert.Equal(taken + 5, read);
        }
    }

    [Theory]
    [InlineData(1, 9)]
    [InlineData(100_000, 9 * 1024)]
    public void A_flow_reads_at_most_four_batches_a_thread_beyond_the_current_one(int taken, int bound)
    {
        var (read, reader) = (0, (Thread)null);
        var source = Source.Generate(() => (reader = Thread.CurrentThread, Interlocked.Increment(ref read)));
        using var thriter = source.Parallel(2).Sequential().Drop(taken - 1).GetThriter();
        thriter.AdvanceNext();
        Until(() => Volatile.Read(ref read) >= taken + 8 && IsBlocked(reader));
        Assert.InRange(read - taken, 8, bound);
    }

    [Fact]
    public void An_endless_inner_sequence_is_read_a_bounded_way_ahead_and_closed()
    {
        var (read, worker) = (0, (Thread)null);
        var inner = Source.Generate(() => (worker = Thread.CurrentThread, Interlocked.Increment(ref read))).Policed(out var probe);
        using (var thriter = Source.Of(1).Parallel(2).FlatMap(_ => inner).Sequential().GetThriter())
        {
            thriter.AdvanceNext();
            Until(() => Volatile.Read(ref read) > 4096 && IsBlocked(worker));
            Assert.Equal(4097, read);
        }

        ClosedOnce(probe);
    }

    [Fact]
    public void Closing_stops_a_search_that_would_never_end()
    {
        var tested = 0L;
        var flow = Source.Of(0, 1).Parallel(2).FlatMap(x => x == 0 ? [0] : Source.Repeat(1)).Filter(x =>
        {
            Until(() => Interlocked.Add(ref tested, x) > 0);
            return x == 0;
        });
        Assert.Equal(0, flow.Sequential().Head());
        Prints("[0, 1]", Source.Enumerate(0L).Parallel(2).Filter(x => x < 2).Sequential().Take(2));
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void Closing_waits_for_the_call_under_way_and_leaves_no_thread(string kind)
    {
        var (consumer, threads) = (Thread.CurrentThread, new ConcurrentDictionary<Thread, bool>());
        var (entered, closing, finished) = (false, false, false);
        var source = Source.Enumerate(0).Each(_ => threads[Thread.CurrentThread] = true).Policed(out var probe);
        var stream = kind == "Prefetch" ? source.Each(Work).Prefetch(4) : source.Parallel(2).Peek(Work).Sequential();
        using (var thriter = stream.GetThriter())
        {
            thriter.AdvanceNext();
            Until(() => Volatile.Read(ref entered));
            Volatile.Write(ref closing, true);
        }

        Assert.True(finished);
        ClosedOnce(probe);
        Assert.All(threads.Keys, thread => Assert.True(thread != consumer && thread.Join(Deadline)));

        void Work(int x)
        {
            threads[Thread.CurrentThread] = true;
            if (x == 1)
            {
                Volatile.Write(ref entered, true);
                Until(() => Volatile.Read(ref closing) && (IsBlocked(consumer) || probe.Closed > 0));
                finished = true;
            }
        }
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void A_traversal_that_is_dropped_half_read_is_closed_once_it_is_collected(string kind)
    {
        var probe = Drop(kind);
        Until(() =>
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
            return probe.Closed > 0;
        });
        ClosedOnce(probe);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static Probe Drop(string kind)
        {
            Assert.Equal(1, Ahead(kind, Source.Enumerate(1).Policed(out var probe)).Memoize().Head());
            return probe;
        }
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void Nothing_runs_before_the_first_step(string kind)
    {
        Ahead(kind, Source.Of(1).Policed(out var probe)).GetThriter().Dispose();
        Assert.Empty(probe.Log);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void Failures_to_close_and_cancellations_come_out_unwrapped(string kind)
    {
        Assert.Throws<IOException>(() => Ahead(kind, Source.Using(() => new FailsToClose(), _ => Source.Repeat(1))).Head());

        var cancelled = new OperationCanceledException();
        var source = Source.Cons<int>(1, () => throw cancelled);
        Assert.Same(cancelled, Assert.Throws<OperationCanceledException>(() => Ahead(kind, source).ToList()));
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void Reading_ahead_in_its_own_result_is_refused(string kind)
    {
        var stream = Source.Recursive<int>(self => Source.Cons(1, Ahead(kind, self)));

        // Sleeping leaves the next position to the thread that reads ahead.
        var error = Assert.Throws<InvalidOperationException>(() => stream.Take(10_000).ForEach(_ => Thread.Sleep(1)));
        Assert.Contains("outside Source.Recursive", error.Message);
    }

    [Fact]
    public void A_reduction_merges_partial_states_that_are_cut_alike_in_every_run()
    {
        var sizes = Reductions.From<int, int[]>([], (run, _) => [run.Sum() + 1], (earlier, later) => [.. earlier, .. later]);
        var cuts = Source.Enumerate(1, 3000).Parallel(2).Reduce(sizes);
        Assert.Equal(3000, cuts.Sum());
        Assert.InRange(cuts.Length, 100, 1000);
        Assert.Equal(cuts, Source.Enumerate(1, 3000).Parallel(5).Reduce(sizes));
        Assert.Equal(cuts, Source.Enumerate(1, 3000).Parallel(3).GroupOn(_ => 0, sizes)[0]);
    }

    [Fact]
    public void A_flow_that_is_not_parallel_stays_on_its_callers_thread()
    {
        var source = Source.Of(1, 2, 3);
        Assert.All([source.ParallelIf(false, 2), source.Parallel(1), source.ParallelIfOver(3, 2)], flow =>
        {
            var threads = flow.Map(_ => Environment.CurrentManagedThreadId);
            Assert.False(threads.IsParallel);
            Assert.Equal([Environment.CurrentManagedThreadId], threads.Sequential().ToSet());
            Assert.Equal([Environment.CurrentManagedThreadId], threads.GroupOn(id => id, Reductions.Count<int>()).Keys);
        });
    }

    [Fact]
    public void ParallelIfOver_goes_by_the_size_at_each_traversal()
    {
        List<int> list = [1, 2];
        var flow = list.AsStream().ParallelIfOver(2, 2).Map(_ => Environment.CurrentManagedThreadId);
        var threads = flow.Sequential();
        Assert.Equal((false, true), (flow.IsParallel, threads.Contains(Environment.CurrentManagedThreadId)));
        list.Add(3);
        Assert.Equal((true, false), (flow.IsParallel, threads.Contains(Environment.CurrentManagedThreadId)));

        Assert.True(Once(1).ParallelIfOver(2, 2).IsParallel);
        Assert.True(Source.Repeat(1).ParallelIfOver(long.MaxValue, 2).IsParallel);
    }

    [Fact]
    public void Bad_arguments_fail_at_the_call()
    {
        var (source, count) = (Source.Of(1), Reductions.Count<int>());
        var flow = source.Parallel(2);
        Refuses("degree", () => source.Parallel(0));
        Refuses("degree", () => source.ParallelIf(false, 513));
        Refuses("size", () => source.ParallelIfOver(-1));
        Refuses("count", () => source.Prefetch(0));
        Refuses("selector", () => flow.Map<int>(null));
        Refuses("selector", () => flow.FlatMap<int>(null));
        Refuses("predicate", () => flow.Filter(null));
        Refuses("action", () => flow.Peek(null));
        Refuses("action", () => flow.ForEach(null));
        Refuses("step", () => flow.Reduce(step: null));
        Refuses("reduction", () => flow.Reduce<int>(null));
        Refuses("key", () => flow.GroupOn<int, long>(null, count));
        Refuses("reduction", () => flow.GroupOn<int, long>(x => x, null));

        var endless = Source.Repeat(1).Parallel(2).Filter(x => x > 0);
        Assert.StartsWith("Reduce", Assert.Throws<EndlessStreamException>(() => endless.Reduce(count)).Message);
        Assert.StartsWith("GroupOn", Assert.Throws<EndlessStreamException>(() => endless.GroupOn(x => x, count)).Message);

        static void Refuses(string name, Action call) => Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(call).ParamName);
    }

    [Fact]
    public void Flows_run_deep_nested_and_in_flat_memory_with_the_thread_pool_taken() => Program.Isolated(Strained, heapMegabytes: 48);

    private static void Strained()
    {
        // This scenario itself occupies the pool's one thread.
        Assert.True(ThreadPool.SetMinThreads(1, 1) && ThreadPool.SetMaxThreads(1, 1));

        var deep = Enumerable.Range(0, 10_000).Aggregate(Source.Of(0, 1).Parallel(2), (flow, _) => flow.Map(x => x + 1));
        Prints("[10000, 10001]", deep.Sequential());

        var sums = Source.Enumerate(1, 4).Parallel(2).Map(n => Source.Enumerate(1, n).Prefetch(1).Parallel(2).Reduce(Reductions.Sum<int>()));
        Prints("[1, 3, 6, 10]", sums.Sequential());

        // A traversal must not hold the head of a memoized source: these are 200 MB.
        using var blocks = Blocks();
        for (var i = 0; i < 100_000; i++)
        {
            Assert.Equal(2000, blocks.DelayedNext().Value);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static Thriter<int> Blocks() =>
            Source.Generate(() => new byte[2000]).Memoize().Prefetch(64).Memoize()
                .Parallel(2).Map(block => block.Length).Sequential().GetThriter();
    }

    private static IStream<int> Ahead(string kind, IStream<int> source) =>
        kind == "Prefetch" ? source.Prefetch(4) : source.Parallel(2).Map(x => x).Sequential();

    private static bool IsBlocked(Thread thread) => thread.ThreadState.HasFlag(ThreadState.WaitSleepJoin);

    private static void Until(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(condition, Deadline), "The wait never ended.");

    private sealed class FailsToClose : IDisposable
    {
        public void Dispose() => throw new IOException();
    }
}
