using System.Text.RegularExpressions;
using Streams.Analyzers;

namespace Streams.Tests.Analyzers;

/// <summary>docs/analyzers.md covers every rule. Its <c>csharp</c> blocks are run and analysed with the rest of the manual.</summary>
public partial class PageTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "analyzers.md"));

    [Fact]
    public void Every_rule_has_a_row_a_wrong_example_a_right_one_and_a_fix()
    {
        var rules = Sample.Rules.SelectMany(rule => rule.SupportedDiagnostics).ToList();
        Assert.Equal(new EditFix().FixableDiagnosticIds, rules.Select(rule => rule.Id).Order());
        Assert.All(rules, rule =>
        {
            var section = Assert.Single(Page.Split("\n## "), text => text.StartsWith(rule.Id, StringComparison.Ordinal));
            Assert.Contains($"| {rule.Title} |", Page);
            Assert.Contains($"// Wrong: {rule.Id}", section);
            Assert.Contains("// Right", section);
        });
    }

    /// <summary>These two differ only in what they import, so they cannot share a file with each other.</summary>
    [Fact]
    public async Task The_examples_of_the_suggestion_are_as_marked()
    {
        var blocks = SeparateBlock().Matches(Page).Select(match => match.Groups[1].Value).ToList();
        Assert.Equal(2, blocks.Count);
        Assert.Equal("STR007", Assert.Single(await Sample.Of(blocks[0]).Diagnostics()).Id);
        await Sample.IsSilent(blocks[1]);
    }

    [GeneratedRegex("^```cs\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex SeparateBlock();
}
