namespace Streams.Analyzers;

/// <summary>Questions about the shape of the code around an operation.</summary>
internal static class Operations
{
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    /// <summary>The whole member that the operation is in.</summary>
    public static IOperation Root(this IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    /// <summary>The nearest lambda, local function or member.</summary>
    public static IOperation EnclosingFunction(this IOperation operation) =>
        operation.Ancestors().FirstOrDefault(each => each is IAnonymousFunctionOperation or ILocalFunctionOperation) ?? operation.Root();

    public static bool Contains(this IOperation outer, IOperation inner) => outer.Syntax.Span.Contains(inner.Syntax.Span);

    /// <summary>The value without the conversions and other wrappers around it.</summary>
    public static IOperation Bare(this IOperation value) => value switch
    {
        IConversionOperation conversion => conversion.Operand.Bare(),
        IDelegateCreationOperation creation => creation.Target.Bare(),
        ITranslatedQueryOperation query => query.Operation.Bare(),
        IConditionalAccessOperation access => access.WhenNotNull.Bare(),
        IConditionalAccessInstanceOperation => value.Ancestors()
            .OfType<IConditionalAccessOperation>()
            .First(access => value.Ancestors().Prepend(value).Contains(access.WhenNotNull))
            .Operation.Bare(),
        _ => value,
    };

    /// <summary>What is done with the value, past the wrappers that <see cref="Bare"/> removes.</summary>
    public static IOperation? Consumer(this IOperation value) =>
        value.Ancestors().FirstOrDefault(parent => parent.Bare() != value);

    /// <summary>What a method is called on, also where an extension is called as a static method.</summary>
    public static IOperation? Receiver(this IInvocationOperation call) => call.TargetMethod.IsExtensionMethod
        ? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value
        : call.Instance;

    /// <summary>The instance, if there is one, and the arguments.</summary>
    public static IEnumerable<IOperation> Operands(this IInvocationOperation call) =>
        call.ChildOperations.Select(child => child is IArgumentOperation argument ? argument.Value : child);

    /// <summary>The local, parameter, field or property that the value is read from.</summary>
    public static ISymbol? Variable(this IOperation value) => value.Bare() switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IMemberReferenceOperation member => member.Member,
        _ => null,
    };

    public static bool Reads(this IOperation value, ISymbol? variable) =>
        value is ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation
        && SymbolEqualityComparer.Default.Equals(value.Variable(), variable);

    /// <summary>The <c>a</c> of <c>a.b[i].c</c>.</summary>
    public static IOperation Owner(this IOperation value) => value.Bare() switch
    {
        IMemberReferenceOperation { Instance: { } instance } => instance.Owner(),
        IArrayElementReferenceOperation element => element.ArrayReference.Owner(),
        IDeclarationExpressionOperation declaration => declaration.Expression.Owner(),
        var other => other,
    };

    /// <summary>The places that the operation itself writes to.</summary>
    public static IEnumerable<IOperation> Targets(this IOperation operation) => operation switch
    {
        IDeconstructionAssignmentOperation { Target: ITupleOperation tuple } => tuple.Elements,
        IDeconstructionAssignmentOperation => [],
        IAssignmentOperation assignment => [assignment.Target],
        IIncrementOrDecrementOperation step => [step.Target],
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => [argument.Value],
        _ => [],
    };

    /// <summary>The name of the method, or the whole query clause.</summary>
    public static Location NameLocation(this IInvocationOperation call) => (call.Syntax as InvocationExpressionSyntax)?.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.GetLocation(),
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.GetLocation(),
        SimpleNameSyntax name => name.Identifier.GetLocation(),
        _ => call.Syntax.GetLocation(),
    };
}
