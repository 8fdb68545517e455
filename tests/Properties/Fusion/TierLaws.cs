using FsCheck;
using FsCheck.Fluent;
using static Streams.Tests.Program;

namespace Streams.Tests.Fusion;

/// <summary>
/// Stepping, the first tier and compiled code give the same result, exception, calls and disposals.
/// These run in a child process, because they make the whole process compile at once.
/// </summary>
public class TierLaws
{
    private static readonly Func<IStream<long>, Functions, object>[] Terminals =
    [
        (s, _) => s.Sum(),
        (s, _) => s.Max(),
        (s, _) => string.Join(",", s.ToList()),
        (s, _) => string.Join(",", s.ToArray()),
        (s, f) => s.Fold(1L, f.Binary("fold")),
        (s, f) => s.CountOf(f.Test("count")),
        (s, f) => s.FindIndex(f.Test("find")),
        (s, f) => s.FindOrNone(f.Test("find")),
        (s, f) => string.Join(",", s.GroupOn(f.Unary("key", 0), Reductions.Count<long>())),
        (s, f) => Done(() => s.ForEach(x => f.Log.Add($"each {x}"))),
        (s, _) => string.Join(",", Enumerable.Take(s, 9)),
        (s, f) => string.Join(",", Enumerable.Select(s, f.Unary("foreach", 0))),
        (s, f) => s.All(f.Test("all")),
        (s, f) => s.MaxOn(f.Unary("key", 0)),
        (s, _) => s.JoinStrings(","),
        (s, _) => s.HeadOrNone(),
    ];

    private static readonly Func<IStream<long>, Functions, int, IStream<long>>[] Stages =
    [
        (s, f, n) => s.Map(f.Unary("map", n)),
        (s, f, n) => s.Map(x => new Boxed(x)).Filter(b => b.Value != n).Map(b => (b, 1m)).Map(pair => pair.b.Value),
        (s, f, n) => s.Map(x => checked(x * (n % 7 == 0 ? long.MaxValue / 12 : 2))),
        (s, f, n) => s.Filter(f.Test("filter")),
        (s, f, n) => s.TakeWhile(x => f.Unary("while", 0)(x) != n % 12),
        (s, f, n) => s.Take(n % 14),
        (s, f, n) => s.Drop(n % 4),
        (s, f, n) => s.ZipWith(f.Source(n), f.Binary("zip")),
        (s, f, n) => f.Source(n).Map(f.Unary("left", n)).ZipWith(s, f.Binary("zip")),
        (s, f, n) => s.ZipWith(f.Source(n).FlatMap(x => f.Source((int)x).Take(2).Map(f.Unary("right", 0))), f.Binary("zip")),
        (s, f, n) => s.FlatMap(x => f.Source(n + (int)(x % 2 * 5)).Take(x % 4 == 1 ? 0 : 3).Map(f.Unary("inner", n))),
        (s, f, n) => s.FlatMap<long, long>(x => x % 3 == 0 ? new[] { x, n } : x % 3 == 1 ? Source.Of(x, 2).Map(f.Unary("inner", 0)) : new List<long> { x }),
        (s, f, n) => s.FlatMap(x => Source.Of(x, 1, 2).Map(f.Unary("first", (int)(n + (x % 2)))).Map(y => x % 5 == 0 ? y : y - x)),
        (s, f, n) => s.FlatMap(x => x % 3 == 0 ? Source.Of(x, 1).Map(y => y + x) : x % 3 == 1 ? Source.Of(x, 1).Map(y => y - x) : f.Source(n).Map(y => y + x)),
        (s, f, n) => s.FlatMap(x => Source.Of(x, 1).Map(x % 2 == 0 ? Functions.Shared<string>() : Functions.Shared<Version>())),
        (s, f, n) => f.Source(n).Take(2).Concat(s),
        (s, f, n) => s.Intersperse(n),
        (s, f, n) => s.Concat(f.Sequence(n)),
        (s, f, n) => s.Append(n),
        (s, f, n) => s.MapIndexed(f.Binary("indexed")),
        (s, f, n) => s.FilterIndexed((x, i) => f.Binary("indexed")(x, i) % 3 != 0),
        (s, f, n) => s.Distinct(),
        (s, f, n) => s.Scan((long)n, f.Binary("scan")),
        (s, f, n) => s.FlatMap(x => f.Sequence(n + (int)(x % 2))),
        (s, f, n) => s.SelectMany(x => f.Sequence(n + (int)(x % 2 * 7)), f.Binary("pair")).Take(40),
        (s, f, n) => s.FlatMap(x => f.Source(n).Filter(f.Test("inner")).Drop(1).Concat(f.Sequence(n / 2)).Take(3)),
        (s, f, n) => s.Cross(f.Source(n).Take(n % 4)).Map(pair => f.Binary("cross")(pair.First, pair.Second)),
        (s, f, n) => s.Reverse(),
        (s, f, n) => s.TakeLast(n % 9),
        (s, f, n) => s.SortOn(f.Unary("sort", 0)),
        (s, f, n) => s.Chunk(1 + (n % 3)).Map(chunk => chunk.Sum()),
    ];

    private static readonly Arbitrary<Recipe> Recipes = Arb.From(
        from source in Gen.Choose(0, 999)
        from stages in Gen.Choose(1, 5).SelectMany(depth => Gen.Zip(Gen.Choose(0, Stages.Length - 1), Gen.Choose(0, 999)).ArrayOf(depth))
        from terminal in Gen.Choose(0, Terminals.Length - 1)
        from failingCall in Gen.Choose(0, 150)
        from editingCall in Gen.Choose(0, 60)
        from stretch in Gen.Choose(1, 12)
        select new Recipe(source, stages, terminal, failingCall, editingCall, stretch),
        r => r.Stages.Select((_, i) => r with { Stages = [.. r.Stages[..i], .. r.Stages[(i + 1)..]] }));

    [Fact]
    public void Every_tier_does_what_stepping_does() => Isolated(RandomPipelines, heapMegabytes: 256);

    [Fact]
    public void Every_operator_can_stand_among_compiled_stages() => Isolated(TablePipelines, heapMegabytes: 256);

    [Fact]
    public void Every_tier_reads_an_array_that_is_being_edited_at_the_same_moment() => Isolated(EditsInPlace, heapMegabytes: 256);

    [Fact]
    public void Without_tokens_for_delegates_every_tier_still_does() => Isolated(WithoutTokens, heapMegabytes: 256);

    [Fact]
    public void Code_serves_other_closures_sources_and_threads() => Isolated(SharedCode, heapMegabytes: 256);

    [Fact]
    public void A_recursive_FlatMap_is_not_compiled_again_and_again() => Isolated(Recursion, heapMegabytes: 256);

    [Fact]
    public void An_enumerator_that_its_own_function_disposes_gives_nothing_more() => Isolated(DisposeWithin);

    [Fact]
    public void Collecting_takes_little_more_room_than_it_needs() => Isolated(CollectUnderALooseBound, heapMegabytes: 256);

    private static void Recursion()
    {
        Tier.CompileAfter(1);
        Assert.Equal(60, Enumerable.Range(0, 60).Sum(_ => Down(40).Sum()));
        Assert.InRange(Compiler.Classes, 1, 30);

        static IStream<int> Down(int n) => Source.Of(n).FlatMap(k => k == 0 ? Source.Of(1) : Down(k - 1));
    }

    private static void DisposeWithin()
    {
        Tier.CompileAfter(1);
        var (seen, enumerator) = (new List<int>(), (IEnumerator<int>)null);
        enumerator = Source.Enumerate(0, 99).Sort().Filter(x =>
        {
            seen.Add(x);
            enumerator.Dispose();
            return Source.Enumerate(1000, 1099).Sort().Sum() < 0;
        }).GetEnumerator();
        Assert.Throws<ObjectDisposedException>(() => enumerator.MoveNext());
        Assert.Equal([0], seen);
    }

    private static void CollectUnderALooseBound() =>
        Assert.Equal(5_000_000, Source.Enumerate(1L, 1_000_000_000L).TakeWhile(x => x <= 5_000_000).ToList().Count);

    private static void RandomPipelines() => Assert.InRange(InEveryTier(runs: 1500), 600 * Seeded.Effort, int.MaxValue);

    private static void WithoutTokens()
    {
        Function.CanIdentify = false;
        Assert.InRange(InEveryTier(runs: 200), 80 * Seeded.Effort, int.MaxValue);
    }

    /// <summary>Gives how many of the recipes were seen to run in compiled code. Sources are shorter and longer than a stretch.</summary>
    private static int InEveryTier(int runs)
    {
        var compiled = 0;
        Seeded.ForAll(
            Recipes,
            recipe =>
            {
                Tier.CompileAfter(null, recipe.Stretch);
                var expected = recipe.Run(ByStepping).Outcome;
                var pushed = recipe.Run(s => s);
                Assert.Equal(expected, pushed.Outcome);
                Assert.False(pushed.WasCompiled);

                // The second run has code for the inner streams that the first one met.
                Tier.CompileAfter(1, recipe.Stretch);
                var (first, second) = (recipe.Run(s => s), recipe.Run(s => s));
                Assert.Equal(expected, first.Outcome);
                Assert.Equal(expected, second.Outcome);
                compiled += first.WasCompiled ? 1 : 0;

                // A stream that takes no part starts in the first tier, and changes over at the end of a stretch.
                Assert.Equal(expected, recipe.Run(s => new Uncompiled(Node.Of(s))).Outcome);
                Tier.NothingFailed();
            },
            runs);
        return compiled;
    }

    private static void SharedCode()
    {
        Tier.Watch();
        Seeded.ForAll(
            Recipes,
            recipe =>
            {
                Recipe[] variants = [.. Enumerable.Range(0, 12).Select(i => recipe with { Source = recipe.Source + (i / 4), Salt = i })];
                Tier.CompileAfter(null);
                var expected = Array.ConvertAll(variants, variant => variant.Run(ByStepping).Outcome);
                Tier.CompileAfter(elements: 60, recipe.Stretch);

                // In the first round, other threads may finish while one compiles. In the second they all find its code.
                for (var round = 0; round < 2; round++)
                {
                    Parallel.For(0, 48, new() { MaxDegreeOfParallelism = 4 }, i => Assert.Equal(expected[i % 12], variants[i % 12].Run(s => s).Outcome));
                }
            },
            runs: 100);
        Tier.NothingFailed();
        Assert.InRange(Tier.Entries, 10 * Compiler.Classes, long.MaxValue);
    }

    private static void TablePipelines()
    {
        Tier.Watch();
        Seeded.ForAll(Table.Experiment.Of(Table.PipelineLaws.Pipelines), e => Compiled(e.AgreesWithModel), runs: 500);
        Seeded.ForAll(Table.Experiment.Of(Table.PipelineLaws.Pipelines), e => Compiled(e.FastPathsAreInvisible), runs: 500);
        Tier.NothingFailed();
        Assert.True(Tier.Entries > 200);

        static void Compiled(Action law)
        {
            Tier.CompileAfter(1, stretch: 2);
            law();
        }
    }

    /// <summary>Forcing the left of a zip edits its right, so an element that is held as a thunk differs from one that is forced at once.</summary>
    private static void EditsInPlace()
    {
        Func<IStream<int>, IStream<int>>[] inputs = [s => s, s => s.Reverse(), s => s.Opaque()];
        var rows = Table.Rows.All.Where(row => !row.IsTerminal && !row.IsConcurrent && !row.IsSource).ToArray();
        foreach (var threshold in new int?[] { null, 1 })
        {
            Tier.CompileAfter(threshold);
            Assert.All(rows.SelectMany(_ => inputs, (row, input) => (row, input)), test =>
            {
                var expected = Run(s => ByStepping(s));
                Assert.Equal(expected, Run(s => s));
                Assert.Equal(expected, Run(s => Table.Models.Hidden(s).AsStream()));

                string Run(Func<IStream<int>, IStream<int>> view)
                {
                    var (stream, seen) = (test.row.Apply(test.input(Editing()), test.input(Editing())), "");
                    var error = Record.Exception(() => view(stream).ForEach(x => seen += $"{x} "));
                    return $"{test.row}: {seen}{error?.GetType()}";
                }
            });
        }

        static IStream<int> Editing()
        {
            var edited = new int[6];
            return Source.Enumerate(0, 5).Map(i => edited[i] += i + 1).ZipWith(edited, (a, b) => a + b);
        }
    }

    private static IStream<T> ByStepping<T>(IStream<T> stream)
    {
        return Steps().AsStream();

        IEnumerable<T> Steps()
        {
            using var thriter = stream.GetThriter();
            while (thriter.HasNext())
            {
                thriter.AdvanceNext();
                yield return thriter.Current;
            }
        }
    }

    private static string Done(Action action)
    {
        action();
        return "done";
    }

    private sealed record Boxed(long Value);

    private sealed class Uncompiled(Node<long> inner) : Node<long>(inner.Extent.Unsized, inner.Depth)
    {
        public override Stepper<long> Open() => inner.Open();

        public override bool Push(Sink<long> sink, long skip) => inner.Push(sink, skip);
    }

    private sealed record Recipe(int Source, (int Stage, int Argument)[] Stages, int Terminal, int FailingCall, int EditingCall, int Stretch)
    {
        public int Salt { get; init; }

        public (string Outcome, bool WasCompiled) Run(Func<IStream<long>, IStream<long>> view)
        {
            var functions = new Functions(FailingCall, EditingCall, Salt);
            var pipeline = Stages.Aggregate(functions.Source(Source), (s, stage) => TierLaws.Stages[stage.Stage](s, functions, stage.Argument));
            object result = null;
            var error = Record.Exception(() => result = Terminals[Terminal](view(pipeline), functions));
            return ($"{result}{error?.GetType()}: {string.Join("; ", functions.Log)}", functions.MetCompiledCode);
        }

        public override string ToString() =>
            $"source {Source}, stages {string.Join(" ", Stages)}, terminal {Terminal}, call {FailingCall} fails, {EditingCall} edits, stretch {Stretch}";
    }
}
