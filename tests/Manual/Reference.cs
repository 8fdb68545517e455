using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Streams.Tests.Manual;

/// <summary>Writes docs/reference.md from the doc comments. An operator's family is the folder that it is declared in.</summary>
internal static class Reference
{
    private const string Introduction = """
        # Operator reference

        Generated from the doc comments by `STREAMS_WRITE_REFERENCE=1 dotnet test tests/Manual`. The tests run every example.

        *Forces* is the operator's [laziness level](laziness.md#the-three-levels). On endless input, *refused* means
        `EndlessStreamException` where the stream is known to be endless. Overloads that differ only in a number's type, or in an
        argument that the description covers, are shown once. A `Reducer` has each of the reductions as a method.

        """;

    private static readonly (string Folder, string Title)[] Families =
    [
        ("Sources", "Sources"),
        ("Operators/Mapping", "Mapping"),
        ("Operators/Filtering", "Filtering"),
        ("Operators/Slicing", "Slicing"),
        ("Operators/Chaining", "Chaining"),
        ("Operators/Inserting", "Inserting"),
        ("Operators/Nesting", "Nesting"),
        ("Operators/Combining", "Combining"),
        ("Operators/Grouping", "Grouping"),
        ("Operators/Ordering", "Ordering"),
        ("Operators/Arithmetic", "Arithmetic"),
        ("Operators/Sharing", "Sharing"),
        ("Operators/Observing", "Observing"),
        ("Terminals", "Terminals"),
        ("Reductions", "Reductions"),
        ("Text", "Text files"),
        ("Sorted", "Sorted streams"),
        ("Parallel", "Parallel flows"),
        ("Cursors", "Cursors"),
        ("Operators", "LINQ spellings"),
        ("Linq", "Streams.Linq"),
        ("Async", "Async streams"),
    ];

    public static string Write(string root)
    {
        var library = Path.Combine(root, "src", "Streams.CSharp");
        var source = Parse(library);
        var families = DocComment.All.Where(doc => doc.Traits is not null)
            .OrderBy(doc => doc.Symbol.Name, StringComparer.Ordinal)
            .GroupBy(doc => FamilyOf(doc, source, library))
            .OrderBy(family => family.Key)
            .Select(family => (Families[family.Key].Title, Docs: family.ToArray()))
            .ToArray();
        return $"{Introduction}\n| Family | Operators |\n|---|---|\n"
            + string.Concat(families.Select(family => IndexLine(family.Title, family.Docs)))
            + string.Concat(families.Select(family => Section(family.Title, family.Docs)));
    }

    private static CSharpCompilation Parse(string library)
    {
        var files = Directory.GetFiles(library, "*.cs", SearchOption.AllDirectories).Where(file => !Folder(library, file).StartsWith("obj", StringComparison.Ordinal));
        const string Usings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
            + "global using System.Threading; global using System.Threading.Tasks;";
        return Snippet.Empty
            .WithReferences(Snippet.Empty.References.Where(reference => !Path.GetFileName(reference.Display).StartsWith("Streams.", StringComparison.Ordinal)))
            .AddSyntaxTrees(files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file)).Append(CSharpSyntaxTree.ParseText(Usings)));
    }

    private static string Folder(string library, string file) => Path.GetRelativePath(library, Path.GetDirectoryName(file)).Replace('\\', '/');

    private static int FamilyOf(DocComment doc, CSharpCompilation source, string library)
    {
        var declared = DocumentationCommentId.GetFirstSymbolForDeclarationId(doc.Xml.Attribute("name").Value, source);
        var folder = Folder(library, declared.Locations[0].SourceTree.FilePath);
        var index = Array.FindIndex(Families, family => folder == family.Folder || (family.Folder != "Operators" && folder.Split('/')[0] == family.Folder));
        return index >= 0 ? index : throw new InvalidOperationException($"{doc.Symbol} is in {folder}, which is no family.");
    }

    private static string Slug(string text) => text.Replace(".", "", StringComparison.Ordinal).Replace(' ', '-').ToLowerInvariant();

    private static string Anchor(string family, DocComment doc) => Slug($"{family} {doc.Symbol.Name}");

    private static string IndexLine(string title, DocComment[] docs) =>
        $"| [{title}](#{Slug(title)}) | {string.Join(", ", docs.Select(doc => $"[{doc.Symbol.Name}](#{Anchor(title, doc)})").Distinct())} |\n";

    private static string Section(string title, DocComment[] docs) =>
        $"\n## {title}\n\n| Name | What it does | Forces | Memory | Endless input | Example |\n|---|---|---|---|---|---|\n"
        + string.Concat(docs.Select((doc, i) => Line(doc, i > 0 && docs[i - 1].Symbol.Name == doc.Symbol.Name ? "" : $"<a id=\"{Anchor(title, doc)}\"></a>")));

    private static string Line(DocComment doc, string anchor)
    {
        var owner = doc.Symbol switch
        {
            IMethodSymbol { IsStatic: true, IsExtensionMethod: false } => $"{doc.Symbol.ContainingType.Name}.",
            IMethodSymbol { ContainingType.Name: "ParallelFlow" } => "flow.",
            _ => "",
        };
        var name = doc.Symbol is IMethodSymbol method
            ? $"{method.Name}({string.Join(", ", method.Parameters.Skip(method.IsExtensionMethod ? 1 : 0).Select(p => p.Name + (p.IsOptional ? "?" : "")))})"
            : doc.Symbol.Name;
        string[] cells = [$"{anchor}`{owner}{name}`", doc.Summary, .. doc.Traits, string.Join("<br>", doc.Example.Select(line => $"`{line}`"))];
        return $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |\n";
    }
}
