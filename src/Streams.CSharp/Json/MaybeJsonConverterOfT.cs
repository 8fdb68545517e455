using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Streams;

/// <summary>Treats a Maybe as the serializer treats any object with its two properties, except that None has no <c>Value</c>.</summary>
internal sealed class MaybeJsonConverter<T> : JsonConverter<Maybe<T>>
{
    private const string HasValue = nameof(Maybe<>.HasValue);
    private const string Value = nameof(Maybe<>.Value);

    // The serializer makes a converter for each set of options.
    private JsonTypeInfo<T>? unlisted;

    public override void Write(Utf8JsonWriter writer, Maybe<T> maybe, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteBoolean(Named(HasValue, options), maybe.HasValue);
        if (maybe.TryGetValue(out var value) && !IsLeftOut(value, options))
        {
            writer.WritePropertyName(Named(Value, options));
            JsonSerializer.Serialize(writer, value, Contract(options));
        }

        writer.WriteEndObject();
    }

    public override Maybe<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw Malformed(options);
        }

        // The value is read last, from a copy of the reader, because what None has in its place need not be a T.
        bool? hasValue = null;
        var atValue = default(Utf8JsonReader);
        var foundValue = false;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            reader.Read();
            if (Matches(name, HasValue, options))
            {
                CheckRepeat(hasValue is not null, name, options);
                hasValue = reader.GetBoolean();
            }
            else if (Matches(name, Value, options))
            {
                CheckRepeat(foundValue, name, options);
                atValue = reader;
                foundValue = true;
            }
            else if (options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
            {
                throw new JsonException($"A Maybe has no property '{name}'.");
            }

            // A converter is given its whole object, so this succeeds. Skip refuses any document that has not all arrived.
            reader.TrySkip();
        }

        if (hasValue is null && !foundValue)
        {
            throw Malformed(options);
        }

        if (hasValue == false)
        {
            return default;
        }

        return new(foundValue ? ReadValue(ref atValue, options) : default!);
    }

    private T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.Deserialize(ref reader, Contract(options))!;
        }
        catch (JsonException error)
        {
            // Its path starts at the value. The serializer gives a new exception the path from the root of the document.
            throw new JsonException(null, error);
        }
    }

    private JsonTypeInfo<T> Contract(JsonSerializerOptions options) =>
        options.TryGetTypeInfo(typeof(T), out var listed) ? (JsonTypeInfo<T>)listed : unlisted ??= UnlistedContract.Of<T>(options);

    private static string Named(string property, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(property) ?? property;

    private static bool Matches(string name, string property, JsonSerializerOptions options) => name.Equals(
        Named(property, options),
        options.PropertyNameCaseInsensitive ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);

    private static bool IsLeftOut(T value, JsonSerializerOptions options) => options.DefaultIgnoreCondition switch
    {
        JsonIgnoreCondition.WhenWritingNull => value is null,
        JsonIgnoreCondition.WhenWritingDefault => EqualityComparer<T>.Default.Equals(value, default),
        _ => false,
    };

    private static void CheckRepeat(bool isRepeated, string name, JsonSerializerOptions options)
    {
        if (isRepeated && !options.AllowDuplicateProperties)
        {
            throw new JsonException($"A Maybe has the property '{name}' twice.");
        }
    }

    private static JsonException Malformed(JsonSerializerOptions options) => new(
        $"A Maybe is an object with the property '{Named(HasValue, options)}' and, if that is true, '{Named(Value, options)}'.");
}
