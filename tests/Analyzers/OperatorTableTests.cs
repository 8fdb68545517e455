using System.Xml.Linq;
using Streams.Analyzers;

namespace Streams.Tests.Analyzers;

/// <summary>What the analyzers believe about the operators is true of the library.</summary>
public class OperatorTableTests
{
    private static readonly Dictionary<string, Func<IStream<int>, object>> Uses = new()
    {
        ["Chunk"] = s => s.Chunk(2),
        ["CrossDiagonal"] = s => s.CrossDiagonal([1, 2]),
        ["CrossStreams"] = s => s.CrossStreams([[1, 2]]),
        ["Cycle"] = s => s.Cycle().Take(9),
        ["Drop"] = s => s.Drop(2),
        ["DropLast"] = s => s.DropLast(1),
        ["Init"] = s => s.Init(),
        ["Interleave"] = s => s.Interleave([0, 0]),
        ["Intersperse"] = s => s.Intersperse(0),
        ["Last"] = s => s.Last(),
        ["LastOrNone"] = s => s.LastOrNone(),
        ["Memoize"] = s => s.Memoize() is var kept ? (kept.Size(), kept) : default,
        ["Pairwise"] = s => s.Pairwise(),
        ["Reverse"] = s => s.Reverse(),
        ["ReverseChunks"] = s => s.ReverseChunks(2),
        ["Shuffle"] = s => s.Shuffle(new Random(1)),
        ["Sliding"] = s => s.Sliding(2),
        ["Subsequences"] = s => s.Subsequences(),
        ["Tails"] = s => s.Tails(),
        ["TakeEvery"] = s => s.TakeEvery(2),
        ["TakeLast"] = s => s.TakeLast(2),
        ["Zip"] = s => s.Zip([1, 2, 3]),
        ["ZipNext"] = s => s.ZipNext(),
        ["ZipPrior"] = s => s.ZipPrior(),
    };

    /// <summary>The levels that the doc comments give to the overloads of each extension of a stream.</summary>
    private static readonly ILookup<string, string> Levels = (
        from member in XDocument.Load(Path.ChangeExtension(typeof(Source).Assembly.Location, "xml")).Descendants("member")
        let signature = member.Attribute("name").Value.Split('(')
        where signature is [_, var parameters] && parameters.StartsWith("Streams.IStream", StringComparison.Ordinal)
        let level = member.Element("remarks")?.Value.Trim().Split('.')[0]
        where level?.StartsWith("Forces ", StringComparison.Ordinal) == true
        select (Name: signature[0].Split('`')[0].Split('.')[^1], Level: level)).ToLookup(doc => doc.Name, doc => doc.Level);

    public static TheoryData<string> Names => [.. Uses.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Holders_and_no_others_go_wrong_over_a_reused_row(string name)
    {
        var ids = Rows().AsStream().Map(row => row[0]);
        string Result(IStream<int> input) => Source.Of(Uses[name](input)).PrintString();
        Assert.Equal(Operators.RoleOf(name).HasFlag(Role.Holds), Result(ids) != Result(ids.Strict()));

        static IEnumerable<int[]> Rows()
        {
            for (int[] row = [1]; row[0] <= 4; row[0]++)
            {
                yield return row;
            }
        }
    }

    [Fact]
    public void What_is_listed_as_lazy_forces_nothing()
    {
        var lazy = Levels.Where(levels => (Operators.RoleOf(levels.Key) & (Role.Lazy | Role.Counts)) != 0).ToList();
        Assert.True(lazy.Count > 50);
        Assert.Empty(lazy.Where(levels => !levels.Contains("Forces nothing")).Select(levels => levels.Key).Except(["Any"]));
    }

    [Fact]
    public void Every_operator_that_forces_nothing_has_a_role()
    {
        // What these do with elements is up to their function, or is the cure itself.
        string[] opaque = ["Borrowed", "DelayedTransform", "Through", "Transform", "Undelayed"];
        var operators = typeof(Source).Assembly.ExportedTypes.SelectMany(type => type.GetMethods())
            .Where(method => method.IsStatic && method.ReturnType.IsAssignableTo(typeof(IStream)))
            .Select(method => method.Name);
        var lazy = operators.Except(opaque).Where(name => Levels[name].Contains("Forces nothing"));
        Assert.All(lazy, name => Assert.NotEqual(Role.None, Operators.RoleOf(name)));
    }
}
