using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Streams;

/// <summary>Options under which JSON refuses a value that it would read back as another with the same JSON.</summary>
internal static class LosslessJson
{
    [RequiresUnreferencedCode(SortCodec.Reflects)]
    [RequiresDynamicCode(SortCodec.Reflects)]
    public static JsonSerializerOptions NewOptions() => new()
    {
        // Tuples have fields, and a key may well be NaN.
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new WholeCharacters(), new NoObjects() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RefuseDerived } },
    };

    public static InvalidDataException Lost(string what, string remedy) => new($"SortCodec.Json would lose {what}. {remedy}, or write a SortCodec.");

    public static InvalidDataException LostType(Type? actual, Type? declared) =>
        Lost($"part of a {actual?.Name}, which it reads back as a {declared?.Name}", "Declare it with JsonDerivedType");

    private static void RefuseDerived(JsonTypeInfo contract)
    {
        if (contract is { Kind: JsonTypeInfoKind.Object, Type.IsSealed: false })
        {
            contract.OnSerializing += value => _ = value.GetType() == contract.Type ? value : throw LostType(value.GetType(), contract.Type);
        }
    }

    private sealed class WholeCharacters : JsonConverter<string>
    {
        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(Checked(value));

        public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WritePropertyName(Checked(value));

        private static string Checked(string text)
        {
            for (var rest = text.AsSpan(); rest.IndexOfAnyInRange('\ud800', '\udfff') is >= 0 and var at; rest = rest[(at + 2)..])
            {
                if (!Rune.TryGetRuneAt(text, text.Length - rest.Length + at, out _))
                {
                    throw Lost("half a surrogate pair", "Mend the string");
                }
            }

            return text;
        }
    }

    private sealed class NoObjects : JsonConverter<object>
    {
        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw Refusal();

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) => throw Refusal();

        private static InvalidDataException Refusal() => Lost("the type of a value that is declared as object", "Declare its type");
    }
}
