namespace Streams.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class NullMinimum() : Rule(
    "STR006",
    "A null is taken for the minimum",
    "{0} takes null for the least '{1}', where LINQ skips it. Leave the nulls out first, or pass a comparer to say that this is meant.")
{
    private const string Title = "Skip the nulls, as LINQ does";

    protected override Diagnostic? Check(IOperation operation)
    {
        // The forms in Streams.Linq skip nulls.
        if (Call.Of(operation) is not { Name: "Min" or "MinOn" or "MinOf" } call || !call.Method.IsIn("Streams"))
        {
            return null;
        }

        var comparer = call.Operation.Arguments.FirstOrDefault(argument => argument.Parameter?.Type.Name == "IComparer");
        var compared = call is { Name: "Min", Source: { } source } && call.Inputs.Any()
            ? source.Bare().Type.Element()
            : call.Method.TypeArguments.LastOrDefault();
        if (comparer?.ArgumentKind != ArgumentKind.DefaultValue || !compared.IsNullable() || IsOnlyCast(call) || IsFiltered(call))
        {
            return null;
        }

        return Report(call, AsInLinq(call), call.Name, compared!.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));
    }

    /// <summary>Whether the values come from a function such as <c>x => (int?)x</c>, which gives no null.</summary>
    private static bool IsOnlyCast(Call minimum)
    {
        var maker = minimum.FunctionArguments.Any() ? minimum : minimum.Upstream(Role.Maps).FirstOrDefault();
        var values = maker?.Functions.SelectMany(function => function.Returned).ToList() ?? [];
        return values.Count > 0 && values.All(value => value.Bare().Type is { IsValueType: true } type && !type.IsNullable());
    }

    /// <summary>Whether an earlier filter looks at anything that can be null, and so may have left the nulls out.</summary>
    private static bool IsFiltered(Call minimum) => minimum.Upstream(Role.Lazy | Role.Filters)
        .Where(call => call.Has(Role.Filters) && call.Name is not ("Strict" or "Peek" or "Distinct"))
        .Any(filter => !filter.Functions.Any(test => test.IsLambda)
            || filter.Functions.SelectMany(test => test.AllCode).Any(MayTestForNull));

    private static bool MayTestForNull(IOperation operation) => operation.Type.IsNullable()
        || operation is IIsPatternOperation or IIsTypeOperation
        || operation is IParameterReferenceOperation { Parent: IArgumentOperation or IInvocationOperation }
        || operation.ConstantValue is { HasValue: true, Value: null };

    private static IEnumerable<Edit> AsInLinq(Call call) => (call.Name, call.Operation.Syntax) switch
    {
        _ when !call.Inputs.Any() => [],
        ("MinOn", _) => [Edit.Rename(Title, call, "MinBy")],
        (_, InvocationExpressionSyntax { ArgumentList: { Arguments.Count: 0 } list }) => [new(Title, list.GetLocation(), "(each => each)")],
        _ => [],
    };
}
