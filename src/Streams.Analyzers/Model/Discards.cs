namespace Streams.Analyzers;

/// <summary>Recognises values that nothing reads.</summary>
internal static class Discards
{
    /// <summary>Whether the value is a whole statement, other than in a test that expects it to throw.</summary>
    public static bool IsDropped(IOperation value)
    {
        var consumer = value.Consumer();
        if ((consumer is IAwaitOperation ? consumer.Parent : consumer) is not IExpressionStatementOperation statement)
        {
            return false;
        }

        var lambda = statement.EnclosingFunction() as IAnonymousFunctionOperation;
        var takenBy = (lambda?.Consumer()?.Parent as IInvocationOperation)?.TargetMethod.Name ?? "";

        // A lambda that is one expression is often kept only to be checked or timed.
        return lambda is not null && statement.Syntax is not StatementSyntax
            ? takenBy == "ForEach"
            : !takenBy.Contains("Throw") && !takenBy.Contains("Exception");
    }

    public static bool IsAssignedToDiscard(IOperation value) =>
        value.Consumer() is ISimpleAssignmentOperation { Target: IDiscardOperation };

    public static bool IsInUnusedLocal(IOperation value) =>
        value.Consumer()?.Parent is IVariableDeclaratorOperation { Symbol: { IsUsing: false } local }
        && !local.Name.StartsWith("_", StringComparison.Ordinal)
        && !value.Root().Descendants().Any(use => use.Reads(local));
}
