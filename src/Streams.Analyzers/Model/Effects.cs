namespace Streams.Analyzers;

/// <summary>Recognises functions that plainly change something outside themselves.</summary>
internal static class Effects
{
    /// <summary>Methods that are called for their effect, although their result is often used too.</summary>
    private static readonly HashSet<string> Mutators =
    [
        "Add", "TryAdd", "AddOrUpdate", "Remove", "TryRemove", "Dequeue", "Pop",
        "ExecuteNonQuery", "ExecuteNonQueryAsync", "SaveChanges", "SaveChangesAsync",
    ];

    public static bool AreIn(Function function) =>
        (!function.IsLambda && IsMutator(function.Symbol)) || function.Code.Any(operation => IsEffect(operation, function));

    private static bool IsEffect(IOperation operation, Function function)
    {
        if (operation is not IInvocationOperation call)
        {
            // Filling a cache on first use is not an effect that anyone waits for.
            return operation is not ICoalesceAssignmentOperation && operation.Targets().Any(target => IsOutside(target, function));
        }

        if (!IsMutator(call.TargetMethod) && !(IsStatement(call) && !IsCheck(call.TargetMethod)))
        {
            return false;
        }

        // A static method that is handed a variable, or one of the function's own objects, is taken to work on that.
        return call.Receiver() is { } receiver
            ? IsOutsideObject(receiver, function)
            : !call.Arguments.Any(argument => argument.Targets().Any() || IsOwnObject(argument.Value, function));
    }

    private static bool IsStatement(IInvocationOperation call) =>
        call.Consumer() is IExpressionStatementOperation or IAwaitOperation { Parent: IExpressionStatementOperation };

    private static bool IsMutator(IMethodSymbol method) => Mutators.Contains(method.Name)
        && method is { IsStatic: false, ContainingType: { IsReferenceType: true } type }
        && !SymbolEqualityComparer.Default.Equals(method.ReturnType, type)
        && type.SpecialType != SpecialType.System_String;

    private static bool IsCheck(IMethodSymbol method) => method.ContainingType.Name is "Assert" or "Debug" or "Guard"
        || method.Name.StartsWith("Throw", StringComparison.Ordinal)
        || method.Name.StartsWith("Ensure", StringComparison.Ordinal);

    /// <summary>Assigning to a parameter changes nothing outside, but assigning to a member of one does.</summary>
    private static bool IsOutside(IOperation target, Function function) => target is IParameterReferenceOperation parameter
        ? !function.Symbol.Parameters.Contains(parameter.Parameter, SymbolEqualityComparer.Default)
        : IsOutsideObject(target, function);

    private static bool IsOutsideObject(IOperation value, Function function) => value.Owner() switch
    {
        ILocalReferenceOperation local => !function.Declares(local.Local),
        IParameterReferenceOperation { Parameter: var parameter } =>
            parameter.Type.IsReferenceType || !function.Symbol.Parameters.Contains(parameter, SymbolEqualityComparer.Default),
        IInstanceReferenceOperation instance => instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance,
        IMemberReferenceOperation => true,
        _ => false,
    };

    private static bool IsOwnObject(IOperation value, Function function) =>
        value.Owner() is ILocalReferenceOperation local
        && function.Declares(local.Local)
        && value.Bare().Type is { IsReferenceType: true, SpecialType: not SpecialType.System_String };
}
