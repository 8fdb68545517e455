using System.Reflection;
using FsCheck.Fluent;

namespace Streams.Tests.Table;

/// <summary>The laws that hold for every operator.</summary>
public class TableLaws
{
    public static TheoryData<string> Names => [.. Rows.All.Select(row => row.Name)];

    public static TheoryData<string> NamesThatNeedTheEnd => [.. Rows.All.Where(row => row.NeedsEnd).Select(row => row.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_agrees_with_its_model_in_values_forcing_reading_and_closing(string name) =>
        Seeded.ForAll(Experiment.Of(Gen.Constant<Row[]>([Rows.Named(name)])), e => e.AgreesWithModel());

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_fast_paths_are_invisible(string name) =>
        Seeded.ForAll(Experiment.Of(Gen.Constant<Row[]>([Rows.Named(name)])), e => e.FastPathsAreInvisible(), runs: 30);

    [Theory]
    [MemberData(nameof(Names))]
    public void It_obeys_the_protocol_and_its_level(string name)
    {
        var row = Rows.Named(name);

        // The level of a source is about its own elements, not those of the input that follows it in its row.
        var level = row.IsSource && row.Level == Laziness.ForcesEverything ? Laziness.ForcesNothing : row.Level;
        PipelineLaws.CheckProtocol([row], level, runs: 60);
    }

    [Theory]
    [MemberData(nameof(NamesThatNeedTheEnd))]
    public void It_refuses_an_endless_stream(string name) =>
        Assert.Throws<EndlessStreamException>(() => Rows.Named(name).Apply(Source.Enumerate(0).Filter(Models.Even), [1]).Head());

    [Fact]
    public void Every_public_operator_has_a_row()
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var operators = typeof(StreamExtensions).GetMethods(Declared).Select(method => method.Name)
            .Concat(typeof(Source).GetMethods(Declared).Where(method => method.ReturnType.Name != "IAsyncStream`1").Select(method => $"Source.{method.Name}"))
            .Concat(typeof(Linq.StreamLinq).GetMethods(Declared).Select(method => $"Linq.{method.Name}"));
        Assert.Empty(operators.Except(Rows.All.Select(row => row.Operator)));
    }

    [Fact]
    public void Each_row_has_the_level_in_its_doc_comment() => Assert.All(Rows.All, row =>
    {
        var level = row.Level switch
        {
            Laziness.ForcesNothing => "Forces nothing.",
            Laziness.ForcesWhatItTests => "Forces what it tests.",
            _ => "Forces everything.",
        };
        Assert.Contains(DocComments.Of(row.Operator), doc => doc.Element("remarks")?.Value.Trim().StartsWith(level, StringComparison.Ordinal) == true);
    });
}
