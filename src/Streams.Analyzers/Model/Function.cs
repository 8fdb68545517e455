namespace Streams.Analyzers;

/// <summary>A lambda or a method. Its code is visible only if it is in the file that is being analysed.</summary>
internal sealed class Function
{
    private readonly IOperation? body;

    private Function(IMethodSymbol symbol, IOperation? body, IOperation? receiver) =>
        (Symbol, this.body, Receiver) = (symbol, body, receiver);

    public IMethodSymbol Symbol { get; }

    /// <summary>The <c>list</c> of a method group such as <c>list.Add</c>.</summary>
    public IOperation? Receiver { get; }

    public bool IsLambda => Symbol.MethodKind == MethodKind.AnonymousFunction;

    /// <summary>All of its code, with that of the functions inside it.</summary>
    public IEnumerable<IOperation> AllCode => body?.Descendants() ?? [];

    /// <summary>The code that a call of it runs directly.</summary>
    public IEnumerable<IOperation> Code => AllCode.Where(operation => operation.EnclosingFunction() == body);

    public IEnumerable<IOperation> Returned => Results(OperationKind.Return);

    public IEnumerable<IOperation> Yielded => Results(OperationKind.YieldReturn);

    /// <summary>The function that a delegate holds, if that is known.</summary>
    public static Function? Of(IOperation argument) => Values.Origin(argument) switch
    {
        IAnonymousFunctionOperation lambda => new(lambda.Symbol, lambda, null),
        IMethodReferenceOperation group => new(group.Method, BodyOf(group.Method, group), group.Instance),
        _ => null,
    };

    public static Function CalledBy(IInvocationOperation call) => new(call.TargetMethod, BodyOf(call.TargetMethod, call), call.Instance);

    public bool Declares(ILocalSymbol local) =>
        body is not null && local.DeclaringSyntaxReferences.Any(place => body.Syntax.Span.Contains(place.Span));

    private static IOperation? BodyOf(IMethodSymbol method, IOperation use) =>
        method.DeclaringSyntaxReferences.FirstOrDefault(place => place.SyntaxTree == use.Syntax.SyntaxTree) is { } declaration
            ? use.SemanticModel?.GetOperation(declaration.GetSyntax())
            : null;

    private IEnumerable<IOperation> Results(OperationKind kind) =>
        Code.OfType<IReturnOperation>().Where(exit => exit.Kind == kind).Select(exit => exit.ReturnedValue).OfType<IOperation>();
}
