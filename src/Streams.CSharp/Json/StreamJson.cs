using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Streams;

/// <summary>Lets System.Text.Json read an <see cref="IStream{T}"/> from an array. Writing one needs nothing.</summary>
public static class StreamJson
{
    private const string UseTheTypedForm = "It finds element types by reflection. Call AddStreams<T>() for each element type instead.";

    /// <summary>Makes streams of every element type readable. Call it after setting any <c>TypeInfoResolver</c>.</summary>
    /// <returns>The same options.</returns>
    /// <exception cref="InvalidOperationException">The options have been used, and so are read-only.</exception>
    [RequiresDynamicCode(UseTheTypedForm)]
    [RequiresUnreferencedCode(UseTheTypedForm)]
    public static JsonSerializerOptions AddStreams(this JsonSerializerOptions options)
    {
        var readable = typeof(StreamJson).GetMethod(nameof(Readable), BindingFlags.NonPublic | BindingFlags.Static)!;
        return Amend(options, contract => contract.Type.IsGenericType && contract.Type.GetGenericTypeDefinition() == typeof(IStream<>)
            ? (JsonTypeInfo)readable.MakeGenericMethod(contract.Type.GenericTypeArguments).Invoke(null, [contract])!
            : contract);
    }

    /// <summary>
    /// Makes streams of <typeparamref name="T"/> readable, also when trimmed or under Native AOT.
    /// Call it after setting any <c>TypeInfoResolver</c>.
    /// </summary>
    /// <returns>The same options.</returns>
    /// <exception cref="InvalidOperationException">The options are read-only, or have no resolver while reflection is off.</exception>
    public static JsonSerializerOptions AddStreams<T>(this JsonSerializerOptions options) =>
        Amend(options, contract => contract.Type == typeof(IStream<T>) ? Readable<T>(contract) : contract);

    private static JsonSerializerOptions Amend(JsonSerializerOptions options, Func<JsonTypeInfo, JsonTypeInfo> amend)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.TypeInfoResolver = new Resolver(ResolverOf(options), amend);
        return options;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns the switch off, and removes the branch.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Trimming turns the switch off, and removes the branch.")]
    private static IJsonTypeInfoResolver ResolverOf(JsonSerializerOptions options)
    {
        if (options.TypeInfoResolverChain.Count > 0)
        {
            // A copy, since the chain is about to hold the resolver that wraps it.
            return JsonTypeInfoResolver.Combine([.. options.TypeInfoResolverChain]);
        }

        return JsonSerializer.IsReflectionEnabledByDefault
            ? new DefaultJsonTypeInfoResolver()
            : throw new InvalidOperationException("Set TypeInfoResolver to your JsonSerializerContext before calling AddStreams.");
    }

    // This is a contract and not a JsonConverter, because the serializer cannot pause a converter to send what it has written:
    // with one, the text of a whole stream would be held in memory, and an endless stream would send nothing.
    private static JsonTypeInfo<IStream<T>> Readable<T>(JsonTypeInfo original)
    {
        var contract = JsonMetadataServices.CreateImmutableEnumerableInfo<IStream<T>, T>(
            original.Options, new(), items => items.AsStream());
        contract.NumberHandling = original.NumberHandling;
        return contract;
    }

    /// <summary>Amends the contracts of collections. A type that has the user's own converter is not one.</summary>
    private sealed class Resolver(IJsonTypeInfoResolver inner, Func<JsonTypeInfo, JsonTypeInfo> amend) : IJsonTypeInfoResolver
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            var contract = inner.GetTypeInfo(type, options);
            return contract?.Kind == JsonTypeInfoKind.Enumerable ? amend(contract) : contract;
        }
    }
}
