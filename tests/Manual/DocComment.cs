using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Streams.Tests.Manual;

/// <summary>The doc comment of one public member of the library.</summary>
internal sealed partial record DocComment(ISymbol Symbol, XElement Xml)
{
    public static DocComment[] All { get; } =
    [
        .. XDocument.Load(Path.ChangeExtension(typeof(Source).Assembly.Location, "xml"), LoadOptions.PreserveWhitespace).Descendants("member")
            .Select(xml => new DocComment(DocumentationCommentId.GetFirstSymbolForDeclarationId(xml.Attribute("name").Value, Snippet.Empty), xml))
            .Where(doc => IsPublic(doc.Symbol)),
    ];

    public string Summary => Markdown(Xml.Element("summary"));

    /// <summary>The level, the memory and the behaviour on endless input; null if the remarks do not state them.</summary>
    public string[] Traits =>
        Remarks().Match(Markdown(Xml.Element("remarks"))) is { Success: true } match ? [.. match.Groups.Values.Skip(1).Select(group => group.Value)] : null;

    /// <summary>The lines of the example, the last of which is <c>expression // result</c>.</summary>
    public string[] Example => Xml.Element("example")?.Value.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private string Imports => Symbol.ContainingNamespace.Name == nameof(Linq) ? "using Streams.Linq;\n" : "";

    public Snippet ToSnippet() => new(Symbol.ToDisplayString(), Imports + Result().Replace(string.Join("\n", Example), "; // => $1"));

    private static bool IsPublic(ISymbol symbol) =>
        symbol?.DeclaredAccessibility == Accessibility.Public && (symbol.ContainingType is null || IsPublic(symbol.ContainingType));

    private static string Markdown(XElement element) => Spaces().Replace(string.Concat(element?.Nodes().Select(node => node switch
    {
        XElement { Name.LocalName: "c" } code => $"`{code.Value}`",
        XElement { IsEmpty: true } link => $"`{link.FirstAttribute.Value.Split('(', '`')[0].Split('.', ':')[^1]}`",
        XElement other => other.Value,
        _ => ((XText)node).Value,
    }) ?? []), " ").Trim();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"^Forces (nothing|what it tests|everything)\. Memory: (.+?)\. Endless input: (.+?)\.(?: |$)")]
    private static partial Regex Remarks();

    [GeneratedRegex(@";? // (.*)\z")]
    private static partial Regex Result();
}
