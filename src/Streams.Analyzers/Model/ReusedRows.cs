namespace Streams.Analyzers;

/// <summary>Finds a source that gives one object again and again, and is not known to the library as borrowed.</summary>
internal static class ReusedRows
{
    private static readonly string[] ReaderNames = ["Reader", "Parser", "Cursor"];

    /// <summary>The call that starts the rows which reach this map, if they look reused.</summary>
    public static Call? Behind(Call map) => map.Upstream(Role.Passes | Role.Filters | Role.Opens | Role.Repeats, stopAt: MakesElements)
        .FirstOrDefault(call => call.Has(Role.Opens | Role.Repeats) && GivesOneObject(call));

    private static bool MakesElements(Call call) => call.IsMap || call.Has(Role.Opens | Role.Repeats);

    private static bool GivesOneObject(Call source)
    {
        var function = source.FunctionArguments.LastOrDefault();
        var given = function is null ? source.Operation.Operands() : Function.Of(function)?.Returned ?? [];
        return source.Has(Role.Repeats) ? given.Any(IsKeptReader) : given.Any(sequence => Reuses(Values.Origin(sequence)));
    }

    private static bool IsKeptReader(IOperation value) => value.Bare() is not IPropertyReferenceOperation
        && value.Variable() is not null
        && IsReader(value.Bare().Type);

    private static bool Reuses(IOperation sequence)
    {
        var element = sequence.Type.Element();
        if (element is not { IsReferenceType: true } || element.Is("System.Data", "IDataRecord") || IsMadeOfSeparateObjects(sequence))
        {
            return false;
        }

        var yielded = sequence is IInvocationOperation call ? Function.CalledBy(call).Yielded.ToList() : [];
        return yielded.Count == 0 ? IsReader(element) : yielded.Any(IsReused);
    }

    /// <summary>A collection, or a LINQ projection. A stream may have been borrowed already.</summary>
    private static bool IsMadeOfSeparateObjects(IOperation sequence) => sequence.Type.IsStream()
        || sequence.Type is IArrayTypeSymbol
        || sequence.Type.Is("System.Collections.Generic", "IReadOnlyCollection")
        || sequence.Type.Is("System.Collections.Generic", "ICollection")
        || sequence is ICollectionExpressionOperation
        || (sequence is IInvocationOperation call && call.TargetMethod.IsIn("System.Linq") && !Keeps(call));

    private static bool Keeps(IInvocationOperation linq) =>
        (Operators.RoleOf(linq.TargetMethod) & (Role.Passes | Role.Filters | Role.Maps)) is Role.Passes or Role.Filters
        && linq.Receiver() is { } source
        && Reuses(Values.Origin(source));

    /// <summary>Whether a loop yields an object from outside it, which is a reader or is written to on each turn.</summary>
    private static bool IsReused(IOperation yielded)
    {
        if (yielded.Ancestors().OfType<ILoopOperation>().FirstOrDefault() is not { } loop || yielded.Variable() is not { } row)
        {
            return false;
        }

        var written = loop.Descendants().SelectMany(Operations.Targets).ToList();
        var turn = loop is IForLoopOperation ? loop.Body : loop;
        var isRenewed = yielded.Bare() is IPropertyReferenceOperation
            || yielded.Owner().Variable()?.DeclaringSyntaxReferences.Any(place => turn.Syntax.Span.Contains(place.Span)) == true
            || written.Any(target => target.Reads(row));
        return !isRenewed && (IsReader(yielded.Bare().Type) || written.Any(target => target.Owner().Reads(row)));
    }

    private static bool IsReader(ITypeSymbol? type) => type is { IsReferenceType: true }
        && (type.Is("System.Collections", "IEnumerator")
            || (type.Is("System", "IDisposable") && type.AllInterfaces.Prepend(type).Any(IsNamedAsReader)));

    private static bool IsNamedAsReader(ITypeSymbol type) => ReaderNames.Any(name => type.Name.EndsWith(name, StringComparison.Ordinal));
}
