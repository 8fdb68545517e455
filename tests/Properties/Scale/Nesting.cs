using static Streams.Tests.Check;
using static Streams.Tests.Program;

namespace Streams.Tests.Scale;

/// <summary>Nesting that needs the call stack works to 10,000 levels, and beyond that throws rather than crashes.</summary>
public class Nesting
{
    // Each gives the stream [depth] or, for recursion, starts with it.
    private static readonly Func<IStream<int>, int, IStream<int>>[] Shapes =
    [
        (zero, depth) => Stack(zero, depth, (s, _) => s.Map(x => x + 1)),
        (zero, depth) => Stack(zero, depth, (s, i) => (i % 5) switch
        {
            0 => s.Filter(_ => true),
            1 => s.FlatMap(x => new[] { x }),
            2 => s.ZipWith([0], (x, _) => x),
            3 => Source.Of(0).ZipWith(s, (_, x) => x),
            _ => s.Intersperse(0).Concat([]).Map(x => x + 5),
        }),
        (zero, depth) => Stack(zero, depth, (s, _) => Source.Of(0).FlatMap(_ => s)) + depth,
        (zero, depth) => Stack(zero, depth, (s, _) => Source.Defer(() => s + 1)),
        (zero, depth) => Stack(zero, depth, (s, _) => (s + 1).Memoize()),
        (zero, depth) => Stack(zero, depth, (s, _) => s.Policed(out var _)) + depth,
        (zero, depth) => Stack(zero, depth, (s, _) => Enumerable.Select(s, x => x + 1).AsStream()),
        (zero, depth) => Stack(zero, depth, (s, _) => Source.Delay(() => s.Head() + 1)),
        (zero, depth) => Stack(zero, depth, (s, _) => Source.Of(1).Map(x => x + s.Sum())),
        (zero, depth) => Stack(zero, depth, (s, _) => Source.Of(1).Map(x => x + Enumerable.Single(s))),
        (zero, depth) => Source.Delay(() => Source.Repeat(1).Take(depth).FoldRight(zero.Sum(), (x, rest) => x + rest.Value)),
    ];

    // One megabyte is less than any platform gives a thread-pool thread by default.
    private static readonly (string, string) SmallStacks = ("DOTNET_Thread_DefaultStackSize", "100000");

    // Each collection walks the whole of every stack, which takes most of the time at the greatest depths.
    private static readonly (string, string) FewCollections = ("DOTNET_GCgen0size", "10000000");

    [Fact]
    public void Ten_thousand_levels_work() => Isolated(TenThousand, heapMegabytes: 256, SmallStacks);

    [Fact]
    public void Far_more_levels_end_in_an_exception_that_can_be_caught() => Isolated(TooMany, heapMegabytes: 2048, FewCollections);

    private static IStream<int> Stack(IStream<int> start, int depth, Func<IStream<int>, int, IStream<int>> level) =>
        Enumerable.Range(0, depth).Aggregate(start, level);

    private static void TenThousand()
    {
        foreach (var shape in Shapes)
        {
            Assert.Equal([10_000], shape(Source.Of(0).Policed(out var probe), 10_000).ToList());
            ClosedOnce(probe);
            Assert.Equal(10_000, shape([0], 10_000).Last());
            Assert.Equal(10_000, shape([0], 10_000).Memoize().Head());
            Assert.Throws<UndefinedElementException>(() => shape(Source.Undefined<int>(), 10_000).Sum());
            Assert.Throws<IOException>(() => shape(ThenFails<int>(), 10_000).Last());
        }
    }

    private static void TooMany()
    {
        Assert.Throws<InsufficientExecutionStackException>(() => Shapes[1](Source.Of(0).Policed(out _), 1_000_000).Sum());
        Assert.Throws<InsufficientExecutionStackException>(() => Inside().Head());
        Assert.Throws<InsufficientExecutionStackException>(() => Mapped().IsEmpty());

        WorksOrThrows(Stack(Source.Of(0).Policed(out _), 30_000, (s, _) => s.Transform((head, _) => Source.Of(head), Source.Empty<int>)));
        WorksOrThrows(Stack([0], 100_000, (s, _) => (Source.Cons(0, () => s) + 0).Decons().Tail));

        // The failure is no thunk's outcome: forced from the bottom up, they all have their values.
        List<Thunk<int>> thunks = [Thunk.Of(0)];
        thunks.AddRange(Enumerable.Range(0, 500_000).Select(i => Thunk.Delay(() => thunks[i].Value + 1)).ToList());
        Assert.Throws<InsufficientExecutionStackException>(() => thunks[^1].Value);
        Assert.Equal(Enumerable.Range(0, thunks.Count), thunks.Select(thunk => thunk.Value));

        static void WorksOrThrows(IStream<int> s) =>
            Assert.True(Record.Exception(() => Assert.Equal(0, s.Head())) is null or InsufficientExecutionStackException);
        static IStream<int> Inside() => Source.Of(0).FlatMap(_ => Inside());
        static IStream<int> Mapped() => Source.Defer(() => Mapped().Filter(_ => true));
    }
}
