using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Streams;

/// <summary>
/// Lets System.Text.Json read and write any <see cref="Maybe{T}"/>. It needs no registration, and is public
/// because source-generated code names it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MaybeJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonMaybe).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The default of a struct needs no constructor.")]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ((IJsonMaybe)RuntimeHelpers.GetUninitializedObject(typeToConvert)).CreateConverter();
}

/// <summary>A Maybe makes its own converter, so that no generic type is built at run time, which Native AOT cannot do.</summary>
internal interface IJsonMaybe
{
    JsonConverter CreateConverter();
}
