namespace Streams.Analyzers;

/// <summary>Questions about types. They go by name and namespace, so an operator may live in any class.</summary>
internal static class Types
{
    /// <summary>This is asked of every call in a program, so the last name is compared before the whole one is built.</summary>
    public static bool IsIn(this ISymbol symbol, string space) => symbol.ContainingNamespace is { IsGlobalNamespace: false } actual
        && space.EndsWith(actual.Name, StringComparison.Ordinal)
        && actual.ToDisplayString() == space;

    /// <summary>Whether the type has this name, or implements an interface that has.</summary>
    public static bool Is(this ITypeSymbol? type, string space, string name) =>
        type is not null && type.AllInterfaces.Prepend(type).Any(each => each.Name == name && each.IsIn(space));

    public static bool IsStream(this ITypeSymbol? type) => type.Is("Streams", "IStream") || type.Is("Streams", "IAsyncStream");

    public static bool IsFlow(this ITypeSymbol? type) => type.Is("Streams", "ParallelFlow");

    public static bool IsPipeline(this ITypeSymbol? type) => type.IsStream() || type.IsFlow();

    public static bool IsTask(this ITypeSymbol? type) =>
        (type is { Name: "Task" or "ValueTask" } && type.IsIn("System.Threading.Tasks"))
        || (type is { Name: "ConfiguredTaskAwaitable" or "ConfiguredValueTaskAwaitable" } && type.IsIn("System.Runtime.CompilerServices"));

    public static bool IsNullable(this ITypeSymbol? type) =>
        type is { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T }
            or { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated };

    /// <summary>Whether a value of the type is, or contains, work that is still to be done.</summary>
    public static bool HasLazyPart(this ITypeSymbol? type) =>
        type.IsPipeline() || type.Is("Streams", "Thunk") || type.Is("Streams", "Cursor") || type.Parts().Any(HasLazyPart);

    public static IEnumerable<ITypeSymbol> Parts(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named => named.TypeArguments,
        _ => [],
    };

    /// <summary>The element type of a sequence or an enumerator.</summary>
    public static ITypeSymbol? Element(this ITypeSymbol? type) => type?.AllInterfaces.Prepend(type)
        .Where(each => each.Name is "IEnumerable" or "IEnumerator" or "IAsyncEnumerable")
        .SelectMany(Parts)
        .FirstOrDefault();
}
