using FsCheck;
using FsCheck.Fluent;

namespace Streams.Tests.Table;

/// <summary>The same laws, for random pipelines of the table's rows.</summary>
public class PipelineLaws
{
    // A terminal leaves little for later stages to do, so terminals are picked less often.
    internal static readonly Gen<Row[]> Pipelines =
        from depth in Gen.Choose(2, 5)
        from rows in Gen.Frequency((1, Gen.Elements(Rows.All)), (4, Gen.Elements(Rows.All.Where(row => !row.IsTerminal)))).ArrayOf(depth)
        select rows;

    [Fact]
    public void A_pipeline_agrees_with_its_model() => Seeded.ForAll(Experiment.Of(Pipelines), e => e.AgreesWithModel(), runs: 4000);

    [Fact]
    public void The_fast_paths_of_a_pipeline_are_invisible() => Seeded.ForAll(Experiment.Of(Pipelines), e => e.FastPathsAreInvisible(), runs: 2000);

    [Fact]
    public void A_pipeline_obeys_the_protocol() => Seeded.ForAll(
        Arb.From(Pipelines, rows => rows.Length > 1 ? rows.Select((_, i) => (Row[])[.. rows[..i], .. rows[(i + 1)..]]) : []),
        rows => CheckProtocol(rows, rows.All(row => row.Level == Laziness.ForcesNothing) ? Laziness.ForcesNothing : Laziness.ForcesWhatItTests, runs: 8),
        runs: 300);

    internal static void CheckProtocol(Row[] rows, Laziness level, int runs) => StreamLaws.CheckOperator(
        source => rows.Aggregate(source, (s, row) => row.Apply(s, Source.Enumerate(2, 5).Filter(Models.Small))),
        level,
        new() { Seed = Seeded.Seed, Runs = runs, Endless = rows is [{ TakesEndless: true }], KeepsSourceOpen = rows.Any(row => row.KeepsOpen) });
}
