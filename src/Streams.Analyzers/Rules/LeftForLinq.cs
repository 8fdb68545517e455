namespace Streams.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LeftForLinq() : Rule(
    "STR007",
    "A call leaves the stream",
    "This {0} leaves the stream, and computes every element that it passes. Import Streams.Linq, which has {0} for streams.",
    DiagnosticSeverity.Info)
{
    protected override Diagnostic? Check(IOperation operation)
    {
        var call = (IInvocationOperation)operation;
        var method = call.TargetMethod;
        if (!IsLinq(method) || call.Receiver() is not { } source || !IsLeftByAccident(call, source))
        {
            return null;
        }

        var model = call.SemanticModel!;
        var ours = model.Compilation.GetTypeByMetadataName("Streams.Linq.StreamLinq");
        if (ours is null || ours.GetMembers(method.Name).IsEmpty)
        {
            return null;
        }

        // If it is imported already, it lacks this overload.
        var visible = model.LookupSymbols(call.Syntax.SpanStart, source.Bare().Type, method.Name, includeReducedExtensionMethods: true);
        return visible.Any(symbol => symbol.IsIn("Streams.Linq"))
            ? null
            : Report(call.NameLocation(), [Import(call.Syntax)], method.Name);
    }

    private static bool IsLinq(IMethodSymbol method) => method.ContainingType.Name switch
    {
        "Enumerable" => method.IsIn("System.Linq") && method.Name != "AsEnumerable",
        "MoreEnumerable" => method.IsIn("MoreLinq"),
        "SuperEnumerable" => method.IsIn("SuperLinq"),
        _ => false,
    };

    /// <summary>A cast, or a call as a static method, asks for LINQ.</summary>
    private static bool IsLeftByAccident(IInvocationOperation call, IOperation source)
    {
        var isStatic = call.Syntax is InvocationExpressionSyntax syntax && syntax.ArgumentList.Span.Contains(source.Syntax.Span);
        var isCast = source is IConversionOperation { IsImplicit: false };
        return !isStatic && !isCast && source.Bare().Type.Is("Streams", "IStream");
    }

    /// <summary>Adds the directive in alphabetical order, with those for <c>System</c> first.</summary>
    private static Edit Import(SyntaxNode call)
    {
        const string Title = "Import Streams.Linq";
        var file = call.Ancestors().OfType<CompilationUnitSyntax>().Single();
        var text = file.SyntaxTree.GetText();
        var newLine = text.ToString(text.Lines[0].SpanIncludingLineBreak).EndsWith("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        if (file.Usings.LastOrDefault(ComesFirst) is { } previous)
        {
            return Edit.Insert(Title, file, previous.FullSpan.End, $"using Streams.Linq;{newLine}");
        }

        return file.Usings.Any()
            ? Edit.Insert(Title, file, file.Usings[0].SpanStart, $"using Streams.Linq;{newLine}")
            : Edit.Insert(Title, file, 0, $"using Streams.Linq;{newLine}{newLine}");
    }

    private static bool ComesFirst(UsingDirectiveSyntax directive)
    {
        var name = directive.NamespaceOrType.ToString();
        var isPlain = directive.Alias is null && directive.StaticKeyword.Span.IsEmpty;
        var isEarlier = name.StartsWith("System", StringComparison.Ordinal) || string.CompareOrdinal(name, "Streams.Linq") < 0;
        return !directive.GlobalKeyword.Span.IsEmpty || (isPlain && isEarlier);
    }
}
