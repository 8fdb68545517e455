using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Streams;

/// <summary>Makes codecs for <c>SortExternal</c> and <c>SortExternalOn</c>.</summary>
public static class SortCodec
{
    private const string Reflects = "It finds members by reflection. Pass a JsonTypeInfo instead.";

    // Tuples have fields, and a key may well be NaN.
    private static readonly JsonSerializerOptions Whole = new()
    {
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <summary>
    /// A codec that keeps what System.Text.Json does: by default, public properties and fields. It reads back each element that it
    /// writes, and throws <c>InvalidDataException</c> if the copy has another type or other JSON. The <c>JsonTypeInfo</c> form serves
    /// Native AOT.
    /// </summary>
    /// <remarks>Forces everything. Memory: one element. Endless input: refused.</remarks>
    /// <example><code>Source.Of((2, "b"), (1, "a")).SortExternal(SortCodec.Json&lt;(int, string)>()) // [(1, a), (2, b)]</code></example>
    [RequiresUnreferencedCode(Reflects)]
    [RequiresDynamicCode(Reflects)]
    public static SortCodec<T> Json<T>(JsonSerializerOptions? options = null)
    {
        options ??= Whole;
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
            throw new InvalidDataException(
                $"SortCodec.Json read a {element?.GetType().Name} back as a {copy?.GetType().Name}. Declare it with JsonDerivedType, or write a SortCodec.");
        }

        return json.AsSpan().SequenceEqual(JsonSerializer.SerializeToUtf8Bytes(copy!, typeInfo)) ? json : throw new InvalidDataException(
            $"SortCodec.Json lost part of a {typeof(T).Name} in reading it back. "
            + "Give each member a setter or a constructor parameter, or write a SortCodec.");
    }
}
