using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Streams.Analyzers;

/// <summary>
/// Offers the edits that a rule proposed, each only if it adds no error to the file. So a rule need not know what is imported,
/// whether its method is async, or what type the code around it expects.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class EditFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ["STR001", "STR002", "STR003", "STR004", "STR005", "STR006", "STR007"];

    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, cancellation) = (context.Document, context.CancellationToken);
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var errors = await CountErrorsAsync(document, cancellation).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var fix in Edit.In(diagnostic).GroupBy(edit => edit.Title))
            {
                var edited = document.WithText(text.WithChanges(fix.Select(edit => new TextChange(edit.Location.SourceSpan, edit.Text))));
                if (await CountErrorsAsync(edited, cancellation).ConfigureAwait(false) <= errors)
                {
                    context.RegisterCodeFix(CodeAction.Create(fix.Key, _ => Task.FromResult(edited), fix.Key), diagnostic);
                }
            }
        }
    }

    private static async Task<int> CountErrorsAsync(Document document, CancellationToken cancellation)
    {
        var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        return model!.GetDiagnostics(cancellationToken: cancellation).Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }
}
