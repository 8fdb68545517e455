using System.Collections.Concurrent;
using FsCheck;
using FsCheck.Fluent;
using static Streams.Tests.Table.Models;

namespace Streams.Tests;

/// <summary>A flow gives what the same pipeline gives without Parallel.</summary>
public class FlowLaws
{
    private static readonly Step[] Steps =
    [
        new("Map", s => s.Map(Grow), f => f.Map(Grow)),
        new("failing Map", s => s.Map(Fragile), f => f.Map(Fragile)),
        new("Filter", s => s.Filter(Even), f => f.Filter(Even)),
        new("failing Filter", s => s.Filter(x => Fragile(x) > 1), f => f.Filter(x => Fragile(x) > 1)),
        new("FlatMap", s => s.FlatMap(Few), f => f.FlatMap(Few)),
        new("FlatMap with bottoms", s => s.FlatMap(x => Few(x).Map(Fragile)), f => f.FlatMap(x => Few(x).Map(Fragile))),
        new("failing Peek", s => s.Each(x => Fragile(x)).Strict(), f => f.Peek(x => Fragile(x))),
    ];

    // Batches hold one element at first, so the long cases are those that exercise larger ones.
    private static readonly Gen<StreamCase> LongCases =
        from size in Gen.Choose(100, 900)
        from elements in Gen.Frequency((2000, Gen.Choose(0, 6).Select(x => (int?)x)), (1, Gen.Elements<int?>(null, 7))).ArrayOf(size)
        from fails in Gen.Elements(false, false, true)
        select new StreamCase(SourceKind.Policed, elements, fails);

    private static readonly Arbitrary<Trial> Trials = Arb.From(
        from input in Gen.Frequency((3, StreamArbitraries.Cases().Generator), (1, LongCases))
        from depth in Gen.Choose(0, 3)
        from steps in Gen.Elements(Steps).ArrayOf(depth)
        from degree in Gen.Choose(1, 4)
        from visits in Gen.OneOf(Gen.Choose(0, 8), Gen.Choose(0, 900), Gen.Constant(int.MaxValue))
        select new Trial(input, steps, degree, visits));

    [Fact]
    public void Sequential_has_the_same_elements_order_and_failures() => Seeded.ForAll(
        Trials, t => t.Agree(s => Visit(s, t.Visits), f => Visit(f.Sequential(), t.Visits)), runs: 200);

    [Fact]
    public void Prefetch_has_the_same_elements_order_and_failures() => Seeded.ForAll(Trials, t =>
        Assert.Equal(t.Run(s => Visit(t.Plain(s), t.Visits)), t.Run(s => Visit(t.Plain(s).Prefetch(t.Degree * t.Degree), t.Visits))));

    [Fact]
    public void Reduce_equals_the_sequential_result()
    {
        var merging = Reductions.ToList<int>().Then(Digest).And(Reductions.Sum<int>()).And(Reductions.Average<int>())
            .And(Reductions.MinOn((int x) => x % 3)).And(Reductions.MaxOn((int x) => x % 3));
        Assert.True(merging.CanMerge);
        Seeded.ForAll(Trials, t => t.Agree(s => s.Reduce(merging), f => f.Reduce(merging)));
    }

    [Fact]
    public void A_reduction_that_cannot_merge_equals_the_sequential_result() => Seeded.ForAll(
        Trials,
        t =>
        {
            t.Agree(s => s.Fold(7, Mix), f => f.Reduce(Reductions.From<int, int>(7, Mix)));
            t.Agree(s => s.Reduce(Mix), f => f.Reduce(Mix));
        },
        runs: 50);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void GroupOn_equals_the_sequential_result_in_the_same_key_order(bool merges)
    {
        var reduction = merges ? Reductions.ToList<int>().Then(Digest) : Reductions.From<int, int>(7, Mix);
        var comparer = StringComparer.OrdinalIgnoreCase;
        Seeded.ForAll(
            Trials,
            t => t.Agree(s => string.Concat(s.GroupOn(Key, reduction, comparer)), f => string.Concat(f.GroupOn(Key, reduction, comparer))),
            runs: 60);

        static string Key(int x) => new[] { "a", null, "A", "b", "B" }[x % 5];
    }

    [Fact]
    public void ForEach_acts_once_on_each_element_before_the_first_failure() => Seeded.ForAll(Trials, t =>
    {
        var (expected, actual) = (new List<int>(), new ConcurrentQueue<int>());
        var ending = t.Run(s => Done(() => t.Plain(s).ForEach(expected.Add)));
        Assert.Equal(ending, t.Run(s => Done(() => t.Flow(s).ForEach(actual.Enqueue))));

        var extra = actual.ToList();
        Assert.All(expected, x => Assert.True(extra.Remove(x)));
        Assert.True(ending != "done" || extra.Count == 0);

        static string Done(Action action)
        {
            action();
            return "done";
        }
    });

    private static int Fragile(int x) => x == 7 ? throw new FormatException("seven") : x;

    private static IStream<int> Few(int x) => Source.Enumerate(x).Take(x % 3);

    private static string Outcome(Func<object> compute)
    {
        try
        {
            return $"{compute()}";
        }
        catch (Exception error)
        {
            return $"{error.GetType().Name}: {error.Message}";
        }
    }

    /// <summary>Goes on past failing elements, reads them only after closing, and asks twice where the spine stops.</summary>
    private static string Visit(IStream<int> stream, int visits)
    {
        var (elements, ending) = (new List<Thunk<int>>(), "True");
        using (var thriter = stream.GetThriter())
        {
            while (elements.Count < visits && (ending = Outcome(() => thriter.HasNext())) == "True")
            {
                elements.Add(thriter.DelayedNext());
            }

            ending += elements.Count < visits ? Outcome(() => thriter.HasNext()) : "";
        }

        return $"{string.Join(", ", elements.Select(element => Outcome(() => element.Value)))}; {ending}";
    }

    private sealed record Step(string Name, Func<IStream<int>, IStream<int>> Plain, Func<ParallelFlow<int>, ParallelFlow<int>> Flow);

    private sealed record Trial(StreamCase Input, Step[] Steps, int Degree, int Visits)
    {
        public IStream<int> Plain(IStream<int> source) => Steps.Aggregate(source, (s, step) => step.Plain(s));

        public ParallelFlow<int> Flow(IStream<int> source) => Steps.Aggregate(source.Parallel(Degree), (f, step) => step.Flow(f));

        public void Agree(Func<IStream<int>, object> plain, Func<ParallelFlow<int>, object> flow) =>
            Assert.Equal(Run(s => plain(Plain(s))), Run(s => flow(Flow(s))));

        /// <summary>The outcome of one traversal, which must compute each element at most once and close what it opens.</summary>
        public string Run(Func<IStream<int>, object> consume)
        {
            var probe = new Probe();
            var outcome = Outcome(() => consume(Input.Build(probe)));
            Assert.True(probe.Opened <= 1 && probe.Opened == probe.Closed, $"{probe.Opened} opened, {probe.Closed} closed.");
            Assert.Equal(probe.Computed.Distinct().Order(), probe.Computed);
            Assert.Empty(probe.Misuses);
            return outcome;
        }

        public override string ToString() =>
            $"{Input} | Parallel({Degree}) | {string.Join(" | ", Steps.Select(step => step.Name))}, visiting {Visits}";
    }
}
