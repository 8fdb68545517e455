using static Streams.Tests.Check;
using static Streams.Tests.Program;

namespace Streams.Tests.Scale;

/// <summary>Long chains and recursion take linear time and constant stack.</summary>
public class Chains
{
    private const int Million = 1_000_000;

    // Each link adds one element of value 1, or none.
    private static readonly (Func<IStream<int>, int, IStream<int>> Link, int Adds)[] Links =
    [
        ((s, _) => s.Concat([]), 0),
        ((s, _) => s.Append(1), 1),
        ((s, _) => s.Prepend(1), 1),
        ((s, _) => Source.Cons(1, () => s), 1),
        ((s, _) => Source.Defer(() => s), 0),
        ((s, _) => s.Append(1).Tail(), 0),
        ((s, _) => Source.Defer(() => s.Prepend(1)).Drop(1), 0),
        ((s, i) => (i % 3) switch { 0 => Source.Of(1, 1).Concat(s).Tail(), 1 => Source.Defer(() => s).Concat([1, 1]).Drop(1), _ => Source.Cons(1, s) }, 1),
    ];

    [Fact]
    public void A_million_links_cost_ten_times_what_a_tenth_do() => Isolated(MillionLinks, heapMegabytes: 1024);

    [Fact]
    public void A_stream_that_calls_itself_runs_in_constant_stack_and_memory() => Isolated(SelfCalls, heapMegabytes: 16);

    [Fact]
    public void An_element_may_depend_on_a_million_unforced_ones() => Isolated(UnforcedChains, heapMegabytes: 512);

    [Fact]
    public void Repeated_Decons_reads_each_position_once()
    {
        var sum = 0L;
        var source = Source.Enumerate(1, 100_000).Policed(out var probe).GetEnumerator().AsStream();
        for (var s = source; s.DeconsOrNone().TryGetValue(out var parts); s = parts.Tail)
        {
            sum += parts.Head;
        }

        Assert.Equal((5_000_050_000, 100_001), (sum, probe.Reached));
        ClosedOnce(probe);
    }

    [Fact]
    public void The_sieve_gives_thousands_of_primes() => Assert.Equal(27_449, Examples.PublishedResults.Sieve(Source.Enumerate(2)).Get(2_999));

    private static void MillionLinks()
    {
        // Each step of the chain's interpreter allocates or calls a function, so bytes stand in for time.
        foreach (var (link, adds) in Links)
        {
            Assert.InRange((double)Cost(Million) / Cost(Million / 10), 8, 12);

            long Cost(int links)
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                var chain = Enumerable.Range(0, links).Aggregate(Source.Of(1), link).Concat([1]);
                Assert.Equal(2 + (links * adds), chain.Sum());
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }
        }

        var dropped = Enumerable.Range(0, Million).Aggregate(Source.Iterate(0, x => x + 1), (s, i) => i % 2 == 0 ? s.Tail() : Source.Defer(() => s).Drop(1));
        Assert.Equal(Million, dropped.Head());

        var queue = Source.Of(0, 1);
        for (var i = 2; i < Million / 4; i++)
        {
            queue = queue.Append(i).Decons().Tail;
        }

        Assert.Equal((Million / 4) - 2, queue.Head());
    }

    private static void SelfCalls()
    {
        Assert.Equal(30 * Million, From(0).Get(30 * Million));
        Assert.Equal(-20 * Million, Negated(Source.Iterate(0, x => x + 1)).Get(20 * Million));
        Assert.Equal(2 * Million, EveryOther(From(0)).Get(Million));
        Assert.Equal(Million, Skipping(From(0)).Head());

        static IStream<int> From(int n) => Source.Cons(n, () => From(n + 1));
        static IStream<int> Negated(IStream<int> s) => s.Transform((head, tail) => Source.Cons(-head, Negated(tail)), Source.Empty<int>);
        static IStream<int> EveryOther(IStream<int> s) => s.Transform((head, tail) => Source.Cons(head, EveryOther(tail.Drop(1))), Source.Empty<int>);
        static IStream<int> Skipping(IStream<int> s) => s.Transform((head, tail) => head < Million ? Skipping(tail) : [head], Source.Empty<int>);
    }

    private static void UnforcedChains()
    {
        var calls = 0;
        Assert.Equal(Million, Source.Recursive<int>(self => Source.Cons(0, self.Map(x => x + Math.Sign(++calls)))).Get(Million));
        Assert.Equal(Million, calls);

        var (a, b) = (0, 1);
        for (var i = 0; i < Million; i++)
        {
            (a, b) = (b, (a + b) % 1009);
        }

        Assert.Equal(a, Source.Recursive<int>(self => Source.Of(0, 1).Concat(self.ZipWith(self.Drop(1), (x, y) => (x + y) % 1009))).Get(Million));
        Assert.Throws<UndefinedElementException>(() => Source.Recursive<int>(self => Source.Undefined<int>().Concat(self + 1)).Get(Million));
    }
}
