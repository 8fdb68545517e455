using Microsoft.CodeAnalysis;

namespace Streams.Tests.Manual;

/// <summary>Writes docs/reference.md from the doc comments.</summary>
internal static class Reference
{
    private const string Introduction = """
        # Operator reference

        Generated from the doc comments by `STREAMS_WRITE_REFERENCE=1 dotnet test tests/Manual`. The tests run every example.

        *Forces* is the operator's [laziness level](laziness.md#the-three-levels). On endless input, *refused* means
        `EndlessStreamException` where the stream is known to be endless. Overloads that differ only in a number's type, or in an
        argument that the description covers, are shown once. A `Reducer` has each of the reductions as a method.

        """;

    public static string Write() => Introduction + string.Concat(
        from doc in DocComment.All
        where doc.Traits is not null
        orderby Ordinal(doc.Symbol.Name)
        group doc by Section(doc.Symbol) into section
        orderby Ordinal(section.Key)
        select $"\n## {section.Key[1..]}\n\n| Name | What it does | Forces | Memory | Endless input | Example |\n|---|---|---|---|---|---|\n{string.Concat(section.Select(Line))}");

    // Hexadecimal sorts the same in every culture.
    private static string Ordinal(string text) => Convert.ToHexString(System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>A digit that orders the sections, and then the title.</summary>
    private static string Section(ISymbol symbol) => symbol switch
    {
        { ContainingType.Name: nameof(Source) } => "1Sources",
        { ContainingType.Name: nameof(Linq.StreamLinq) } => "4Streams.Linq",
        IMethodSymbol { ContainingType.Name: nameof(StreamExtensions), ReturnType: var type } when !IsStream(type) => "3Terminals",
        { ContainingType.Name: nameof(StreamExtensions) or "IStream" } or { Name: nameof(StreamArithmetic) } => "2Operators",
        { ContainingType.Name: nameof(Reductions) or "Reduction" } => "4Reductions",
        { ContainingType.Name: nameof(AsyncStreamExtensions) } => "6Async streams",
        _ => $"5{(symbol.ContainingType ?? symbol).Name}",
    };

    private static bool IsStream(ITypeSymbol type) => type.AllInterfaces.Prepend(type).Any(t => t.Name == "IStream") || type.Name.StartsWith("Parallel", StringComparison.Ordinal);

    private static string Line(DocComment doc)
    {
        var name = doc.Symbol is IMethodSymbol method
            ? $"{method.Name}({string.Join(", ", method.Parameters.Skip(method.IsExtensionMethod ? 1 : 0).Select(p => p.Name + (p.IsOptional ? "?" : "")))})"
            : doc.Symbol.Name;
        string[] cells = [$"`{name}`", doc.Summary, .. doc.Traits, string.Join("<br>", doc.Example.Select(line => $"`{line}`"))];
        return $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |\n";
    }
}
