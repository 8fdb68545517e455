using FsCheck;
using FsCheck.Fluent;
using Catalogue = Consumer.OnLinq.Catalogue;

namespace Streams.Tests.Queries;

/// <summary>With AsStream in front, a query gives what LINQ and MoreLINQ give, and calls no function more often.</summary>
public class OracleLaws
{
    private static readonly Gen<string> Stages = Gen.Elements<string>(Catalogue.Stages.Keys);
    private static readonly Gen<string> Terminals = Gen.Elements<string>(Catalogue.Terminals.Keys);

    public static TheoryData<string> Differences => [.. ReleasedDifference.All.Select(difference => difference.Name)];

    [Fact]
    public void A_terminal_alone_agrees() => Seeded.ForAll(Query.Of(Gen.Constant<string[]>([]), Terminals), Agrees, runs: 4_000);

    [Fact]
    public void A_stage_alone_agrees() => Seeded.ForAll(Query.Of(Stages.ArrayOf(1), Gen.Elements("ToList", "foreach")), Agrees, runs: 4_000);

    [Fact]
    public void A_query_several_operators_deep_agrees() =>
        Seeded.ForAll(Query.Of(Gen.Choose(1, 5).SelectMany(depth => Stages.ArrayOf(depth)), Terminals), Agrees, runs: 20_000);

    [Theory]
    [MemberData(nameof(Differences))]
    public void Each_released_difference_is_real(string name)
    {
        var difference = ReleasedDifference.All.Single(candidate => candidate.Name == name);
        var (linq, ours) = (difference.Example.OnPlainLinq(), difference.Example.OnAStream());
        Assert.False(ours.Answers(linq) && ours.CallsNoMoreThan(linq));
        Assert.True(difference.Covers(difference.Example, linq, ours));
    }

    [Fact]
    public void The_catalogue_has_every_name_that_has_an_oracle()
    {
        var known = typeof(Enumerable).GetMethods().Concat(typeof(MoreLinq.MoreEnumerable).GetMethods()).Select(method => method.Name);
        var ours = typeof(Linq.StreamLinq).GetMethods().Where(method => method.IsStatic).Select(method => method.Name);
        var listed = Catalogue.Stages.Keys.Concat(Catalogue.Terminals.Keys).Select(name => name.Split('/')[0]);

        // MoreLINQ's FullJoin takes other arguments than ours, which follows LINQ's LeftJoin.
        Assert.Equal(["FullJoin"], ours.Intersect(known).Except(listed));
    }

    internal static bool IsAgreed(Query query, Outcome linq, Outcome ours) =>
        (ours.Answers(linq) && ours.CallsNoMoreThan(linq)) || OracleFailed(query, linq)
        || ReleasedDifference.All.Any(difference => difference.Covers(query, linq, ours));

    private static void Agrees(Query query)
    {
        var (linq, ours) = (query.OnPlainLinq(), query.OnAStream());
        Assert.True(IsAgreed(query, linq, ours), $"LINQ gave {linq}, and the stream {ours}.");
    }

    /// <summary>In .NET 10, <c>list.Skip(pastItsEnd).Append(x).ToArray()</c> throws.</summary>
    private static bool OracleFailed(Query query, Outcome linq) =>
        linq.Error is ArgumentOutOfRangeException { ParamName: null } && query.Has("Skip", "Take", "TakeLast");
}
