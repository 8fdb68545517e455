using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Streams.Tests.Manual;

/// <summary>The analyzers warn on each line of an example that comes after <c>// Wrong: STR001</c> or the like, and on no other.</summary>
internal static partial class Traps
{
    private static readonly IEnumerable<DiagnosticAnalyzer> Rules = Assembly.Load("Streams.Analyzers").GetTypes()
        .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
        .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type));

    public static void Check(Compilation examples)
    {
        var marked =
            from tree in examples.SyntaxTrees
            from line in tree.GetText().Lines
            let mark = Mark().Match(line.ToString())
            where mark.Success
            select Describe(mark.Groups[1].Value, tree, line.LineNumber + 1);
        var warned =
            from found in examples.WithAnalyzers([.. Rules]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult()
            where found.Severity >= DiagnosticSeverity.Warning
            let line = found.Location.GetLineSpan().StartLinePosition.Line
            select found.Location.SourceTree is { } tree ? Describe(found.Id, tree, line) : $"{found}";
        var unmatched = marked.ToHashSet();
        unmatched.SymmetricExceptWith(warned);
        Assert.True(unmatched.Count == 0, $"Marked and not warned of, or the reverse:\n{string.Join("\n", unmatched)}");
    }

    private static string Describe(string id, SyntaxTree tree, int line) =>
        $"{id} in {Path.GetFileName(tree.FilePath)}: {tree.GetText().Lines[line]}";

    [GeneratedRegex(@"^\s*// Wrong: (STR\d+)")]
    private static partial Regex Mark();
}
