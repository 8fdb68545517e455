using System.Collections.Immutable;

namespace Streams.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class EscapedResource() : Rule(
    "STR002",
    "A stream outlives a resource that it uses",
    "This leaves the scope of '{0}' with work still to do, which will find it disposed. Compute it here, or open '{0}' with Source.Using.")
{
    protected override ImmutableArray<OperationKind> Kinds => [OperationKind.Return, OperationKind.SimpleAssignment];

    protected override Diagnostic? Check(IOperation operation)
    {
        var value = operation is IReturnOperation exit ? exit.ReturnedValue : ((ISimpleAssignmentOperation)operation).Value;
        var scopes = operation.Ancestors().TakeWhile(parent => parent is not (IAnonymousFunctionOperation or ILocalFunctionOperation));
        var disposed = new HashSet<ISymbol>(
            scopes.Where(scope => Resources(scope).Any() && Leaves(operation, scope)).SelectMany(Resources),
            SymbolEqualityComparer.Default);

        return value is not null && disposed.Count > 0 && new Captures(disposed).In(value) is { } capture
            ? Report(value.Syntax.GetLocation(), capture.Edits, capture.Variable.Name)
            : null;
    }

    /// <summary>The variables that are disposed at the end of a scope. Those of top-level statements last as long as the program.</summary>
    private static IEnumerable<ISymbol> Resources(IOperation scope) => scope switch
    {
        IUsingOperation { Resources: IVariableDeclarationGroupOperation group } => group.GetDeclaredVariables(),
        IUsingOperation statement when statement.Resources.Variable() is { } variable => [variable],
        IBlockOperation { Syntax: BlockSyntax } block =>
            block.Operations.OfType<IUsingDeclarationOperation>().SelectMany(each => each.DeclarationGroup.GetDeclaredVariables()),
        _ => [],
    };

    private static bool Leaves(IOperation operation, IOperation scope)
    {
        if (operation is not ISimpleAssignmentOperation { Target: var target })
        {
            return true;
        }

        var later = operation.Root().Descendants()
            .Where(use => use.Syntax.SpanStart >= operation.Syntax.Span.End && use.Reads(target.Variable()))
            .ToList();
        var overwrite = later.Find(use => (use.Parent as IAssignmentOperation)?.Target == use);
        var reads = later.Where(use => overwrite is null || use.Syntax.SpanStart < overwrite.Syntax.SpanStart);
        return target.Owner() switch
        {
            IParameterReferenceOperation { Parameter.RefKind: RefKind.Out or RefKind.Ref }
                or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
                or IMemberReferenceOperation => overwrite is null,
            ILocalReferenceOperation or IParameterReferenceOperation => reads.Any(use => !scope.Contains(use)),
            _ => false,
        };
    }
}
