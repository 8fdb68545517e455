using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using static System.Text.Json.Serialization.Metadata.JsonMetadataServices;

namespace Streams;

/// <summary>
/// The contract for the value of a Maybe, where a generated context lacks one. The generator does not look inside a type that has a
/// converter, though a context that was written for 1.0 relies on that.
/// </summary>
internal static class UnlistedContract
{
    private const string Guarded = "It runs only where the serializer itself uses reflection.";

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Guarded)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Guarded)]
    public static JsonTypeInfo<T> Of<T>(JsonSerializerOptions options)
    {
        if (options.Converters.Concat(Simple()).OfType<JsonConverter<T>>().FirstOrDefault() is { } converter)
        {
            return CreateValueInfo<T>(options, converter);
        }

        if (JsonSerializer.IsReflectionEnabledByDefault)
        {
            options = new(options) { TypeInfoResolver = JsonTypeInfoResolver.Combine(options.TypeInfoResolver, new DefaultJsonTypeInfoResolver()) };
        }

        // Without reflection this throws, and names the type to list.
        return (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
    }

    private static JsonConverter[] Simple() =>
    [
        BooleanConverter, ByteConverter, SByteConverter, Int16Converter, UInt16Converter, Int32Converter, UInt32Converter, Int64Converter,
        UInt64Converter, SingleConverter, DoubleConverter, DecimalConverter, CharConverter, StringConverter, GuidConverter, DateTimeConverter,
        DateTimeOffsetConverter, DateOnlyConverter, TimeOnlyConverter, TimeSpanConverter, UriConverter, ByteArrayConverter,
    ];
}
