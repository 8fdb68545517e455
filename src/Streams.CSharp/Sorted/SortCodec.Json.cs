using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Streams;

/// <summary>Makes codecs for <c>SortExternal</c> and <c>SortExternalOn</c>.</summary>
public static class SortCodec
{
    internal const string Reflects = "It finds members by reflection. Pass a JsonTypeInfo instead.";

    private static JsonSerializerOptions? whole;

    /// <summary>
    /// A codec that keeps what System.Text.Json does: by default, public properties and fields, but no private state. It reads back
    /// each element that it writes, and throws <c>InvalidDataException</c> if the copy has another type or other JSON. Without
    /// <paramref name="options"/> it also refuses, at any depth, an undeclared derived type, a member of type <c>object</c>, and half
    /// a surrogate pair. The <c>JsonTypeInfo</c> form serves Native AOT.
    /// </summary>
    /// <remarks>Forces everything. Memory: one element. Endless input: refused.</remarks>
    /// <example><code>Source.Of((2, "b"), (1, "a")).SortExternal(SortCodec.Json&lt;(int, string)>()) // [(1, a), (2, b)]</code></example>
    [RequiresUnreferencedCode(Reflects)]
    [RequiresDynamicCode(Reflects)]
    public static SortCodec<T> Json<T>(JsonSerializerOptions? options = null)
    {
        options ??= whole ??= LosslessJson.NewOptions();
        options.MakeReadOnly(populateMissingResolver: true);
        return Json((JsonTypeInfo<T>)options.GetTypeInfo(typeof(T)));
    }

    /// <inheritdoc cref="Json{T}(JsonSerializerOptions?)"/>
    public static SortCodec<T> Json<T>(JsonTypeInfo<T> typeInfo)
    {
        ArgumentNullException.ThrowIfNull(typeInfo);
        return new((writer, element) => writer.Write(Faithful(element, typeInfo)), reader => JsonSerializer.Deserialize(reader.BaseStream, typeInfo)!);
    }

    /// <summary>JSON drops a member that it cannot set, and the members of a derived type, without a word.</summary>
    private static byte[] Faithful<T>(T element, JsonTypeInfo<T> typeInfo)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(element, typeInfo);
        var copy = JsonSerializer.Deserialize(json, typeInfo);

        // A collection behind an interface rightly comes back as another collection.
        if (typeInfo.Kind is not (JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary) && copy?.GetType() != element?.GetType())
        {
            throw LosslessJson.LostType(element?.GetType(), copy?.GetType());
        }

        return json.AsSpan().SequenceEqual(JsonSerializer.SerializeToUtf8Bytes(copy!, typeInfo))
            ? json
            : throw LosslessJson.Lost($"part of a {typeof(T).Name}", "Give each member a setter or a constructor parameter");
    }
}
