using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Streams.Tests.Manual;

/// <summary>The manual is true. One class, so that its tests run one at a time: snippets change the current folder.</summary>
public partial class ManualTests
{
    // The README's examples are a line or two. These give them their names, and check what the text says of them.
    private const string ReadmeNames = """
        var (ids, token, calls, quotes) = (Enumerable.Range(0, 1000), CancellationToken.None, 0, 0);
        var orders = Enumerable.Range(0, 10_000).TakeWhile(_ => true);
        Task<int> FetchAsync(int id) => Task.FromResult(id + 0 * Interlocked.Increment(ref calls));
        int Quote(int order) => order + 0 * quotes++;

        """;

    private const string ReadmeClaims = """
        (calls, fetched[0], fetched[9]); // => (10, 100, 109)
        (quotes, total, page[0]); // => (10, 10000, 100)
        quotes = 0;
        (orders.Select(Quote).Count(), orders.Select(Quote).Skip(100).Take(10).ToList().Count, quotes); // => (10000, 10, 10110)

        """;

    private static readonly string Root = FindRoot(new(AppContext.BaseDirectory));

    private static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Append(Path.Combine(Root, "README.md"));

    [Fact]
    public void The_examples_on_every_page_give_their_stated_results()
    {
        Snippet[] pages = [.. Pages.Select(page => new Snippet(page, string.Concat(CSharpBlock().Matches(File.ReadAllText(page)).Select(m => m.Groups[1].Value))))];
        Assert.Contains("Concurrent(4)", pages[^1].Code);
        pages[^1] = pages[^1] with { Code = ReadmeNames + pages[^1].Code + ReadmeClaims };
        Snippet.Run(pages);
    }

    [Fact]
    public void The_examples_in_doc_comments_give_their_stated_results()
    {
        Snippet[] examples = [.. DocComment.All.Where(doc => doc.Example is not null).Select(doc => doc.ToSnippet())];
        Assert.True(examples.Length > 200);
        Assert.All(examples, example => Assert.Contains("// => ", example.Code));
        Snippet.Run(examples);
    }

    [Theory]
    [InlineData("1 + 1; // => 3")]
    [InlineData("Source.Of(1).Head(); // => throws EmptySourceException")]
    [InlineData("var x = 1; // => 1")]
    [InlineData("Source.Missing();")]
    [InlineData("Source.Of(1).Take(1);")]
    [InlineData("// Wrong: STR004\nSource.Of(1).Head();")]
    public void A_false_example_fails(string code) => Assert.NotNull(Record.Exception(() => Snippet.Run([new("false", code)])));

    [Fact]
    public void Every_operator_states_its_level_and_has_an_example() => Assert.Empty(
        from doc in DocComment.All
        where doc.Symbol is IMethodSymbol { ContainingType.Name: nameof(Source) or nameof(StreamExtensions) or nameof(AsyncStreamExtensions) or nameof(Reductions) or nameof(Linq.StreamLinq) }
        where doc.Xml.Element("inheritdoc") is null && (doc.Traits is null || doc.Example is null)
        select doc.Symbol.ToDisplayString());

    [Fact]
    public void The_reference_is_current()
    {
        var path = Path.Combine(Root, "docs", "reference.md");
        var current = Reference.Write(Root);
        if (Environment.GetEnvironmentVariable("STREAMS_WRITE_REFERENCE") == "1")
        {
            File.WriteAllText(path, current);
        }

        Assert.True(File.ReadAllText(path) == current, "Run: STREAMS_WRITE_REFERENCE=1 dotnet test tests/Manual");
    }

    // A recipe that needs a server cannot run here, so it quotes a file that other tests run.
    [Fact]
    public void Quoted_recipes_match_their_files()
    {
        var page = File.ReadAllText(Path.Combine(Root, "docs", "recipes.md"));
        var quotes = QuotedBlock().Matches(page);
        Assert.All(quotes, quote =>
        {
            var file = Squeezed(File.ReadAllText(Path.Combine(Root, "docs", quote.Groups["file"].Value)));
            Assert.All(quote.Groups["code"].Value.Split("\n\n"), part => Assert.Contains(Squeezed(part), file));
        });

        // The one block left is the Native AOT program, which .ci/packages runs.
        Assert.Equal(quotes.Count + 1, page.Split('\n').Count(line => line == "```cs"));

        static string Squeezed(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c))).TrimEnd(';');
    }

    [Fact]
    public void Links_lead_to_files_and_sections() => Assert.Empty(
        from page in Pages
        from link in LocalLink().Matches(File.ReadAllText(page))
        let target = link.Groups[1].Value is "" ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
        where !Path.Exists(target) || (link.Groups[2].Success && !HasAnchor(target, link.Groups[2].Value))
        select $"{page}: {link.Value}");

    private static bool HasAnchor(string page, string anchor) => File.ReadLines(page).Any(line => line.StartsWith('#')
        ? string.Concat(line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-')) == anchor
        : line.Contains($"<a id=\"{anchor}\">", StringComparison.Ordinal));

    private static string FindRoot(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "Streams.sln")) ? folder.FullName : FindRoot(folder.Parent);

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"\]\((?<file>[\w./]+\.cs)\):\n\n```cs\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex QuotedBlock();

    [GeneratedRegex(@"\[[\w `#.-]+\]\(([\w./-]*)(?:#([\w-]+))?\)")]
    private static partial Regex LocalLink();
}
