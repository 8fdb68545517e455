using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Streams.Tests.Queries;

/// <summary>What the compiler made of a call on a stream, with the arguments of some method.</summary>
/// <param name="Written">The method whose arguments were passed.</param>
/// <param name="Bound">The method that was chosen, or null if the call does not compile.</param>
internal sealed record Call(IMethodSymbol Written, IMethodSymbol Bound)
{
    public bool IsOurs => Bound?.ContainingAssembly.Name == typeof(Source).Assembly.GetName().Name;

    public static string Id(IMethodSymbol method) => method.OriginalDefinition.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

    public override string ToString() => $"{Id(Written)} -> {(Bound is null ? "an error" : Id(Bound.ReducedFrom ?? Bound))}";
}

/// <summary>Writes a call on a stream for every extension method of a class, and has the compiler bind them.</summary>
internal static class Calls
{
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Calls",
        references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path)),
        options: new(OutputKind.DynamicallyLinkedLibrary));

    // A different type for each type parameter, so that no overload applies by accident.
    private static readonly ITypeSymbol[] Classes =
    [
        .. Empty.GetSpecialType(SpecialType.System_Object).ContainingAssembly.GlobalNamespace.GetNamespaceMembers().Single(space => space.Name == "System")
            .GetTypeMembers()
            .Where(type => type is { DeclaredAccessibility: Accessibility.Public, IsSealed: true, BaseType.Name: "SystemException" or "Attribute" })
            .Where(type => !type.GetAttributes().Any(attribute => attribute.AttributeClass.Name == nameof(ObsoleteAttribute)))
            .OrderBy(type => (type.BaseType.Name == "Attribute", type.Name), Comparer<(bool, string)>.Default),
    ];

    public static Call[] Of(Type declaring, string imports, bool namesArguments = false)
    {
        IMethodSymbol[] methods =
        [
            .. Empty.GetTypeByMetadataName(declaring.FullName).GetMembers().OfType<IMethodSymbol>()
                .Where(method => method is { IsExtensionMethod: true, DeclaredAccessibility: Accessibility.Public })
                .Select(Close)
                .Where(method => Receiver(method.Parameters[0].Type) is not null),
        ];
        var tree = CSharpSyntaxTree.ParseText($"{imports} class Caller {{ {string.Concat(methods.Select((method, i) => Write(method, i, namesArguments)))} }}");
        var model = Empty.AddSyntaxTrees(tree).GetSemanticModel(tree);
        var calls = tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>();
        return [.. methods.Zip(calls, (method, call) => new Call(method, model.GetSymbolInfo(call).Symbol as IMethodSymbol))];
    }

    private static IMethodSymbol Close(IMethodSymbol method) => !method.IsGenericMethod ? method : method.Construct(
    [
        .. method.TypeParameters.Select(parameter => parameter switch
        {
            { ConstraintTypes: [{ Name: nameof(IDisposable) } or { TypeKind: TypeKind.Class, Name: not nameof(Exception) }] } => parameter.ConstraintTypes[0],
            { HasValueTypeConstraint: true } or { ConstraintTypes: [{ TypeKind: TypeKind.Interface }, ..] } => Empty.GetSpecialType(SpecialType.System_Decimal),
            _ => Classes[parameter.Ordinal],
        }),
    ]);

    /// <summary>The stream that stands for a first argument, or null if that is no sequence.</summary>
    private static string Receiver(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { Name: "IEnumerable", TypeArguments: [var element] } => $"Streams.IStream<{element}>",
        INamedTypeSymbol { Name: "IOrderedEnumerable", TypeArguments: [var element] } => $"Streams.Linq.OrderedQuery<{element}>",
        { Name: "IEnumerable" } => "Streams.IStream<object>",
        { Name: "IStream" or "SortedStream" or "OrderedStream" or "OrderedQuery" } => type.ToString(),
        _ => null,
    };

    private static string Write(IMethodSymbol method, int number, bool namesArguments)
    {
        var rest = method.Parameters.Skip(1).ToArray();
        var parameters = rest.Select(p => $", {p.Type} @{p.Name}");
        var arguments = rest.Select(p => $"{(namesArguments ? $"{p.Name}: " : "")}{(p.RefKind == RefKind.Out ? "out " : "")}@{p.Name}");
        var isInferred = method.TypeParameters.All(parameter => method.OriginalDefinition.Parameters.Any(p => p.Type.ToDisplayParts().Any(part => part.ToString() == parameter.Name)));
        var types = isInferred ? "" : $"<{string.Join(", ", method.TypeArguments)}>";
        return $"void M{number}({Receiver(method.Parameters[0].Type)} s{string.Concat(parameters)}) => s.{method.Name}{types}({string.Join(", ", arguments)});";
    }
}
