using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Streams.Tests.Manual;

/// <summary>
/// C# from the docs: statements, usings and types in any order. A statement <c>expression; // =&gt; text</c> states what
/// the value prints as, and <c>// =&gt; throws SomeException</c> what it throws.
/// </summary>
public sealed record Snippet(string Name, string Code)
{
    private const string Marker = "// => ";

    private const string Usings = """
        using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Numerics;
        using System.Text; using System.Threading; using System.Threading.Tasks; using Streams;
        """;

    internal static CSharpCompilation Empty { get; } = CSharpCompilation.Create(
        "Snippets",
        references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path)),
        options: new(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>Compiles the snippets together, analyses them, and runs each in an empty folder.</summary>
    public static void Run(IReadOnlyList<Snippet> snippets)
    {
        using var image = new MemoryStream();
        var compilation = Empty.AddSyntaxTrees(snippets.Select((snippet, i) => snippet.Tree($"Snippet{i}")));
        var result = compilation.Emit(image);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error)));
        Traps.Check(compilation);

        var assembly = Assembly.Load(image.ToArray());
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Assert.All(snippets.Index(), snippet =>
        {
            var (before, scratch) = (Environment.CurrentDirectory, Directory.CreateTempSubdirectory());
            Environment.CurrentDirectory = scratch.FullName;
            try
            {
                Task.Run(assembly.GetType($"Snippet{snippet.Index}.Page").GetMethod("Run").CreateDelegate<Func<Task>>()).GetAwaiter().GetResult();
            }
            finally
            {
                Environment.CurrentDirectory = before;
                scratch.Delete(recursive: true);
            }
        });
    }

    public static void Prints<T>(string expected, T value) => Assert.Equal($"[{expected}]", Source.Of<T>([value]).PrintString());

    public static void Prints<T>(string expected, IAsyncStream<T> value) => Prints(expected, value.ToBlockingEnumerable().AsStream());

    public static void Prints<T>(string expected, IAsyncStream<IAsyncStream<T>> value) =>
        Prints(expected, value.Map(inner => inner.ToBlockingEnumerable().AsStream()));

    public static void Throws(string expected, Action action) => Assert.Equal(expected, Record.Exception(action)?.GetType().Name);

    public override string ToString() => Name;

    private static string Stated(ExpressionStatementSyntax statement) =>
        statement.GetTrailingTrivia().Select(trivia => trivia.ToString()).FirstOrDefault(text => text.StartsWith(Marker, StringComparison.Ordinal))?[Marker.Length..];

    private static StatementSyntax Checked(ExpressionStatementSyntax statement)
    {
        var (stated, self) = (Stated(statement).Trim(), typeof(Snippet).FullName);
        return SyntaxFactory.ParseStatement(stated.Split(' ') is ["throws", var exception]
            ? $"{self}.{nameof(Throws)}({SyntaxFactory.Literal(exception)}, () => {statement.Expression});\n"
            : $"{self}.{nameof(Prints)}({SyntaxFactory.Literal(stated)}, {statement.Expression});\n");
    }

    private SyntaxTree Tree(string space)
    {
        var lines = Code.Split('\n').ToLookup(line => line.StartsWith("using ", StringComparison.Ordinal) && !line.Contains('=') && !line.Contains('('));
        var unit = SyntaxFactory.ParseCompilationUnit(string.Join("\n", lines[false]));
        unit = unit.ReplaceNodes(unit.DescendantNodes().OfType<ExpressionStatementSyntax>().Where(s => Stated(s) is not null), (s, _) => Checked(s).WithLeadingTrivia(s.GetLeadingTrivia()));
        Assert.False(unit.ToFullString().Contains(Marker, StringComparison.Ordinal), $"{Name} states a result that follows no expression.");

        var members = unit.Members.ToLookup(member => member is GlobalStatementSyntax, member => member.ToFullString());
        return CSharpSyntaxTree.ParseText(
            $$"""
            {{Usings}} {{string.Concat(lines[true])}}
            namespace {{space}};
            public static class Page { public static async Task Run() {
            {{string.Concat(members[true])}}
            } }
            {{string.Concat(members[false])}}
            """,
            path: Name);
    }
}
