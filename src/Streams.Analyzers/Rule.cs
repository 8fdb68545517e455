using System.Collections.Immutable;

namespace Streams.Analyzers;

/// <summary>An analyzer with one diagnostic, which looks at one operation at a time.</summary>
internal abstract class Rule(string id, string title, string message, DiagnosticSeverity severity = DiagnosticSeverity.Warning)
    : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [new(id, title, message, "Streams", severity, isEnabledByDefault: true)];

    protected virtual ImmutableArray<OperationKind> Kinds => [OperationKind.Invocation];

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, Kinds);
    }

    protected abstract Diagnostic? Check(IOperation operation);

    protected Diagnostic Report(Location location, IEnumerable<Edit> edits, params object[] arguments) =>
        Edit.Attach(SupportedDiagnostics[0], location, [.. edits], arguments);

    protected Diagnostic Report(Call call, IEnumerable<Edit> edits, params object[] arguments) =>
        Report(call.Operation.NameLocation(), edits, arguments);

    private void Analyze(OperationAnalysisContext context)
    {
        if (Check(context.Operation) is { } diagnostic)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
