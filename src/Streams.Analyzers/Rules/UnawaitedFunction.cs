namespace Streams.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnawaitedFunction() : Rule(
    "STR005",
    "An asynchronous function is not awaited",
    "{0} does not wait for this function's task, and leaves the work unfinished. Give an async lambda to ForEachAsync or MapAsync.")
{
    protected override Diagnostic? Check(IOperation operation)
    {
        if (Call.Of(operation) is not { } call)
        {
            return null;
        }

        var argument = call.FunctionArguments.FirstOrDefault(each => Function.Of(each) is { } function && IsUnawaited(function, call));

        // An async void method gives no task, so ForEachAsync could not wait for it either.
        return argument is null ? null : Report(call, Function.Of(argument) is { IsLambda: true } ? Awaited(call) : [], call.Name);
    }

    private static bool IsUnawaited(Function function, Call call)
    {
        if (function.Symbol.ReturnsVoid)
        {
            return function.Symbol.IsAsync || (function.IsLambda && function.Code.Any(IsTaskAsWholeBody));
        }

        // A stream of tasks is started one at a time, by whoever awaits them. A flow would start them all, whatever its degree.
        return call.Method.ContainingType.IsFlow() && call.Name == "Map" && function.Symbol.ReturnType.IsTask();
    }

    /// <summary>The body of <c>x => SaveAsync(x)</c>, taken as an action.</summary>
    private static bool IsTaskAsWholeBody(IOperation operation) =>
        operation is IExpressionStatementOperation { Syntax: ExpressionSyntax } body
        && body.Operation.Bare() is IInvocationOperation { TargetMethod: var method }
        && method.OriginalDefinition.ReturnType.IsTask();

    private static IEnumerable<Edit> Awaited(Call call)
    {
        const string Title = "Await ForEachAsync";
        var syntax = call.Operation.Syntax;
        return call.Name == "ForEach" && call.Inputs.Any()
            ? [Edit.Insert(Title, syntax, syntax.SpanStart, "await "), Edit.Rename(Title, call, "AsAsyncStream().ForEachAsync")]
            : [];
    }
}
