namespace Streams.Analyzers;

/// <summary>Follows a value back through the locals of one member.</summary>
internal static class Values
{
    /// <summary>The expression that made the value, or the local at which the trail is lost.</summary>
    public static IOperation Origin(IOperation value, bool throughShared = true)
    {
        value = value.Bare();
        while (value is ILocalReferenceOperation use && (throughShared || !IsShared(use)) && Assigned(use) is { } earlier)
        {
            value = earlier.Bare();
        }

        return value;
    }

    /// <summary>Whether the value of this local is also read elsewhere. The <c>s</c> in <c>s = s.Take(5)</c> only hands it on.</summary>
    public static bool IsShared(ILocalReferenceOperation use) => use.Root().Descendants().Any(other =>
        other != use
        && other.Reads(use.Local)
        && !other.Ancestors().OfType<ISimpleAssignmentOperation>().Any(assignment => assignment.Target.Reads(use.Local)));

    /// <summary>The last value that the local is given before this use, in the order of the text.</summary>
    private static IOperation? Assigned(ILocalReferenceOperation use)
    {
        var writes = use.Root().Descendants().Where(operation => Writes(operation, use.Local)).ToList();

        // Across functions, the order of the text is not the order of events.
        if (writes.Count > 1 && writes.Any(write => write.EnclosingFunction() != use.EnclosingFunction()))
        {
            return null;
        }

        return writes.LastOrDefault(write => write.Syntax.Span.End <= use.Syntax.SpanStart && CanReach(write, use)) switch
        {
            IVariableDeclaratorOperation declarator => declarator.Initializer?.Value,
            ISimpleAssignmentOperation assignment => assignment.Value,
            _ => null,
        };
    }

    private static bool Writes(IOperation operation, ILocalSymbol local) => operation is IVariableDeclaratorOperation declarator
        ? declarator.Initializer is not null && SymbolEqualityComparer.Default.Equals(declarator.Symbol, local)
        : operation.Targets().Any(target => target.Reads(local));

    /// <summary>False if the write is in another branch, or in a block that leaves the function.</summary>
    private static bool CanReach(IOperation write, IOperation use)
    {
        var around = new HashSet<IOperation>(use.Ancestors());
        var apart = write.Ancestors().TakeWhile(parent => !around.Contains(parent)).ToList();
        var common = (apart.LastOrDefault() ?? write).Parent;
        return common is not (IConditionalOperation or ISwitchOperation) && !apart.OfType<IBlockOperation>().Any(Leaves);
    }

    private static bool Leaves(IBlockOperation block) =>
        block.Operations.LastOrDefault()?.Kind is OperationKind.Return or OperationKind.Throw;
}
