namespace Streams.Analyzers;

/// <summary>Searches a value for work that has not been done yet and needs one of some variables.</summary>
internal sealed class Captures(ISet<ISymbol> variables)
{
    private readonly HashSet<IOperation> seen = [];

    public Capture? In(IOperation value)
    {
        var found = Search(value, isShared: false, feedsStream: false);
        return found is { } capture && !capture.Edits.Any() && IsForceable(value) ? new(capture.Variable, value, "Force") : found;
    }

    /// <summary><c>Force</c> gives a plain stream, and leaves alone the streams inside it.</summary>
    private static bool IsForceable(IOperation value) => value.Bare().Type is var type && type.IsStream() && !type.Element().HasLazyPart();

    private static T? First<T>(IEnumerable<T?> found)
        where T : class => found.FirstOrDefault(each => each is not null);

    /// <param name="value">The value to search.</param>
    /// <param name="isShared">Whether it was reached through a local that something else reads too.</param>
    /// <param name="feedsStream">Whether a stream reads it. A LINQ query that no stream is part of is left alone.</param>
    private Capture? Search(IOperation value, bool isShared, bool feedsStream)
    {
        isShared |= value.Bare() is ILocalReferenceOperation local && Values.IsShared(local);
        var origin = Values.Origin(value);
        if (!seen.Add(origin))
        {
            return null;
        }

        if (Call.Of(origin) is { } call)
        {
            return InCall(call, isShared);
        }

        if (origin is IInvocationOperation other && IsDeferred(other))
        {
            return InOperands(other.Operands(), isShared, feedsStream || other.Receiver()?.Bare().Type.IsStream() == true);
        }

        return First(PartsOf(origin).Select(part => feedsStream ? Search(part, isShared, feedsStream) : In(part)));
    }

    private Capture? InCall(Call call, bool isShared)
    {
        // The declared type tells an operator from a terminal, such as Head, whose result happens to be a stream.
        var isLazy = call.Method.OriginalDefinition.ReturnType.HasLazyPart() && call.Name != "Force";

        // What keeps its results, and is read elsewhere too, may have been computed there.
        if (isShared && (!isLazy || call.Name == "Memoize"))
        {
            return null;
        }

        if (isLazy)
        {
            return InOperands(call.Operation.Operands(), isShared, feedsStream: true);
        }

        return call.Method.ReturnType.HasLazyPart() ? InGroups(call) : null;
    }

    private Capture? InOperands(IEnumerable<IOperation> operands, bool isShared, bool feedsStream)
    {
        var direct = feedsStream ? First(operands.Select(NeededBy)) : null;
        var needed = direct ?? First(operands.Select(operand => Search(operand, isShared, feedsStream)))?.Variable;
        return needed is null ? null : new(needed);
    }

    private ISymbol? NeededBy(IOperation operand) => Function.Of(operand) is { } function ? UsedBy(function) : Wanted(operand);

    /// <summary>A terminal has run, but the elements that it gave are groups, thunks or streams.</summary>
    private Capture? InGroups(Call terminal) =>
        First(terminal.Upstream(Role.Lazy, stopAt: MakesElements).Where(MakesElements).Select(InElementsOf));

    private static bool MakesElements(Call call) => call.IsMap || call.Has(Role.Groups);

    private Capture? InElementsOf(Call maker)
    {
        if (maker.IsMap)
        {
            return First(maker.Functions.SelectMany(function => function.Returned).Select(In));
        }

        var late = maker.Upstream(Role.Lazy).Where(call => call.IsMap).SelectMany(map => map.Functions);
        return First(late.Select(UsedBy)) is { } variable ? new(variable, maker.Source, "Strict") : null;
    }

    private ISymbol? UsedBy(Function function) =>
        (function.Receiver is { } receiver ? Wanted(receiver.Owner()) : null) ?? First(function.AllCode.Select(UsedAt));

    private ISymbol? UsedAt(IOperation operation)
    {
        if (operation is IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction } call && seen.Add(call))
        {
            return UsedBy(Function.CalledBy(call));
        }

        return operation.Ancestors().OfType<INameOfOperation>().Any() ? null : Wanted(operation);
    }

    private ISymbol? Wanted(IOperation value) => value.Variable() is { } variable && variables.Contains(variable) ? variable : null;

    /// <summary>A LINQ operator that gives a sequence, or an iterator.</summary>
    private static bool IsDeferred(IInvocationOperation call) => call.TargetMethod.IsIn("System.Linq")
        ? call.TargetMethod.OriginalDefinition.ReturnType.Name is "IEnumerable" or "IOrderedEnumerable"
        : Function.CalledBy(call).Yielded.Any();

    /// <summary>The values that an expression chooses from, or wraps without reading them.</summary>
    private static IEnumerable<IOperation> PartsOf(IOperation value) => value switch
    {
        IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
        ICoalesceOperation choice => [choice.Value, choice.WhenNull],
        ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
        ITupleOperation tuple => tuple.Elements,
        IAnonymousObjectCreationOperation creation => Assigned(creation.Initializers),
        IObjectCreationOperation creation => Assigned(creation.Initializer?.Initializers ?? [])
            .Concat(creation.Type?.IsRecord == true ? creation.Arguments.Select(argument => argument.Value) : []),
        IInvocationOperation { TargetMethod.Name: "FromResult" or "Ok" or "Json" } call => call.Operands(),
        _ => [],
    };

    private static IEnumerable<IOperation> Assigned(IEnumerable<IOperation> initializers) =>
        initializers.OfType<ISimpleAssignmentOperation>().Select(assignment => assignment.Value);
}
