using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// For a pair of overloads that take a value or a function. Where the value's type is <c>object</c>, C# gives a literal null
/// to the one with the function, though the caller means the value.
/// </summary>
internal static class Fallback
{
    public static Func<T> Checked<T>(Func<T>? function, [CallerArgumentExpression(nameof(function))] string? name = null) =>
        function ?? (MeansValue<T, Func<T>>() ? static () => default! : throw new ArgumentNullException(name));

    public static bool MeansValue<T, TFunction>() => typeof(T).IsAssignableFrom(typeof(TFunction));
}
