namespace Streams.Analyzers;

/// <summary>A call of the library, however it is written: as an extension, a static method or a query clause.</summary>
internal sealed class Call
{
    private Call(IInvocationOperation operation) => Operation = operation;

    public IInvocationOperation Operation { get; }

    public IMethodSymbol Method => Operation.TargetMethod;

    public string Name => Method.Name;

    public IOperation? Source => Operation.Receiver();

    /// <summary>The streams that its role applies to. The inner side of a join is always computed as it is read.</summary>
    public IEnumerable<IOperation> Inputs => Operation.Operands()
        .Where(operand => operand.Bare().Type.IsStream() && operand.Parent is not IArgumentOperation { Parameter.Name: "inner" });

    public IEnumerable<IOperation> FunctionArguments => Operation.Operands().Where(operand => operand.Type?.TypeKind == TypeKind.Delegate);

    public IEnumerable<Function> Functions => FunctionArguments.Select(Function.Of).OfType<Function>();

    /// <summary>Whether its function runs late. <c>Zip</c>, for one, has a form with none.</summary>
    public bool IsMap => Has(Role.Maps) && FunctionArguments.Any();

    public static Call? Of(IOperation? operation) =>
        operation is IInvocationOperation { TargetMethod: var method } invocation && (method.IsIn("Streams") || method.IsIn("Streams.Linq"))
            ? new(invocation)
            : null;

    /// <summary>Whether it has any of the roles. <c>Maybe</c>, flows and reductions share names with operators, and have none.</summary>
    public bool Has(Role roles) => (Operators.RoleOf(Method) & roles) != 0 && (Method.ReturnType.IsStream() || Inputs.Any());

    /// <summary>The calls before this one, nearest first, as far back as each has one of the roles.</summary>
    /// <param name="roles">The roles to go through.</param>
    /// <param name="throughShared">Whether to go through a local that something else reads too.</param>
    /// <param name="stopAt">Picks calls that are given, and not gone through.</param>
    public IEnumerable<Call> Upstream(Role roles, bool throughShared = true, Func<Call, bool>? stopAt = null)
    {
        var seen = new HashSet<IOperation>();
        var waiting = new Queue<IOperation>(Inputs);
        while (waiting.Count > 0)
        {
            var input = Values.Origin(waiting.Dequeue(), throughShared);
            if (Of(input) is { } call && call.Has(roles) && seen.Add(input))
            {
                yield return call;
                foreach (var earlier in stopAt?.Invoke(call) == true ? [] : call.Inputs)
                {
                    waiting.Enqueue(earlier);
                }
            }
        }
    }
}
