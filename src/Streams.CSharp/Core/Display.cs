using System.Globalization;

namespace Streams;

/// <summary>Formats a value in the invariant culture, without traversing anything.</summary>
internal static class Display
{
    public static string Plain(object? value) => value switch
    {
        null => "null",
        string text => text,
        IFormattable builtIn when value.GetType().Assembly == typeof(object).Assembly => builtIn.ToString(null, CultureInfo.InvariantCulture),
        _ => InInvariantCulture(value),
    };

    /// <summary>The short name of a type, with those of its arguments.</summary>
    public static string NameOf(Type type) =>
        type.IsArray ? $"{NameOf(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]"
        : type.Name.Split('`') is [var name, _] ? $"{name}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
        : type.Name;

    /// <summary>Tuples, records and most other types format their parts in the current culture, and take no other.</summary>
    private static string InInvariantCulture(object value)
    {
        var (culture, context) = (CultureInfo.CurrentCulture, ExecutionContext.Capture());
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        }
        finally
        {
            // Setting the old culture back would fix it on a thread that had only been following the default.
            if (context is null)
            {
                CultureInfo.CurrentCulture = culture;
            }
            else
            {
                ExecutionContext.Restore(context);
            }
        }
    }
}
