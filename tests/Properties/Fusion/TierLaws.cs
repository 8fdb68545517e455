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
    ];

    [Fact]
    public void Every_tier_does_what_stepping_does() => Isolated(RandomPipelines, heapMegabytes: 256);

    [Fact]
    public void Every_operator_can_stand_among_compiled_stages() => Isolated(TablePipelines, heapMegabytes: 256);

    private static void RandomPipelines()
    {
        var recipes =
            from source in Gen.Choose(0, 999)
            from stages in Gen.Choose(1, 5).SelectMany(depth => Gen.Zip(Gen.Choose(0, Stages.Length - 1), Gen.Choose(0, 999)).ArrayOf(depth))
            from terminal in Gen.Choose(0, Terminals.Length - 1)
            from failingCall in Gen.Choose(0, 150)
            from ration in Gen.Choose(1, 3)
            select new Recipe(source, stages, terminal, failingCall, ration);
        var compiled = 0;
        Seeded.ForAll(
            Arb.From(recipes, r => r.Stages.Select((_, i) => r with { Stages = [.. r.Stages[..i], .. r.Stages[(i + 1)..]] })),
            recipe =>
            {
                (Tiers.FirstRation, Tiers.Threshold) = (recipe.Ration, 1);
                AppContext.SetSwitch(Tiers.DisableSwitch, true);
                var (before, expected) = (Tiers.CompiledRuns, recipe.Run(ByStepping));
                Assert.Equal(expected, recipe.Run(s => s));
                Assert.Equal(before, Tiers.CompiledRuns);

                AppContext.SetSwitch(Tiers.DisableSwitch, false);
                Assert.Equal(expected, recipe.Run(s => s));
                compiled += Tiers.CompiledRuns > before ? 1 : 0;
            },
            runs: 1500);
        Assert.Equal(0, Tiers.Failures);
        Assert.InRange(compiled, 600 * Seeded.Effort, int.MaxValue);
        Assert.InRange(Tiers.ShapeCount, 1, 512);
    }

    private static void TablePipelines()
    {
        (Tiers.FirstRation, Tiers.Threshold) = (1, 1);
        Seeded.ForAll(Table.Experiment.Of(Table.PipelineLaws.Pipelines), e => e.AgreesWithModel(), runs: 500);
        Seeded.ForAll(Table.Experiment.Of(Table.PipelineLaws.Pipelines), e => e.FastPathsAreInvisible(), runs: 500);
        Assert.Equal((0, true), (Tiers.Failures, Tiers.CompiledRuns > 200));
    }

    private static IStream<long> ByStepping(IStream<long> stream)
    {
        return Steps().AsStream();

        IEnumerable<long> Steps()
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

    private sealed record Recipe(int Source, (int Stage, int Argument)[] Stages, int Terminal, int FailingCall, int Ration)
    {
        public string Run(Func<IStream<long>, IStream<long>> view)
        {
            var functions = new Functions(FailingCall);
            var pipeline = Stages.Aggregate(functions.Source(Source), (s, stage) => TierLaws.Stages[stage.Stage](s, functions, stage.Argument));
            object result = null;
            var error = Record.Exception(() => result = Terminals[Terminal](view(pipeline), functions));
            return $"{result}{error?.GetType()}: {string.Join("; ", functions.Log)}";
        }

        public override string ToString() => $"source {Source}, stages {string.Join(" ", Stages)}, terminal {Terminal}, call {FailingCall} fails, ration {Ration}";
    }
}
