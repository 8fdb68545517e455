using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Compares value tuples part by part, each in its own default <see cref="Ordering"/>, and boxes nothing.</summary>
internal static class TupleOrder
{
    /// <summary>Gives null for any other type, and under Native AOT, which cannot make the code for a type.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The methods ask nothing of their type arguments.")]
    public static IComparer<T>? For<T>()
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return null;
        }

        var type = typeof(T);
        var method = Array.Find(
            typeof(TupleOrder).GetMethods(BindingFlags.NonPublic | BindingFlags.Static),
            candidate => candidate.Name == nameof(Of) && candidate.GetParameters()[0].ParameterType.HasSameMetadataDefinitionAs(type));
        return method is null ? null : Comparer<T>.Create(method.MakeGenericMethod(type.GenericTypeArguments).CreateDelegate<Comparison<T>>());
    }

    private static int Part<T>(T x, T y) => Ordering.OrDefault<T>(null).Compare(x, y);

    private static int Of<T>(T? x, T? y)
        where T : struct => x is { } left && y is { } right ? Part(left, right) : x.HasValue.CompareTo(y.HasValue);

    private static int Of<T1>(ValueTuple<T1> x, ValueTuple<T1> y) => Part(x.Item1, y.Item1);

    private static int Of<T1, T2>((T1, T2) x, (T1, T2) y) =>
        Part(x.Item1, y.Item1) is not 0 and var order ? order : Part(x.Item2, y.Item2);

    private static int Of<T1, T2, T3>((T1, T2, T3) x, (T1, T2, T3) y) =>
        Of((x.Item1, x.Item2), (y.Item1, y.Item2)) is not 0 and var order ? order : Part(x.Item3, y.Item3);

    private static int Of<T1, T2, T3, T4>((T1, T2, T3, T4) x, (T1, T2, T3, T4) y) =>
        Of((x.Item1, x.Item2, x.Item3), (y.Item1, y.Item2, y.Item3)) is not 0 and var order ? order : Part(x.Item4, y.Item4);

    private static int Of<T1, T2, T3, T4, T5>((T1, T2, T3, T4, T5) x, (T1, T2, T3, T4, T5) y) =>
        Of((x.Item1, x.Item2, x.Item3, x.Item4), (y.Item1, y.Item2, y.Item3, y.Item4))
            is not 0 and var order ? order : Part(x.Item5, y.Item5);

    private static int Of<T1, T2, T3, T4, T5, T6>((T1, T2, T3, T4, T5, T6) x, (T1, T2, T3, T4, T5, T6) y) =>
        Of((x.Item1, x.Item2, x.Item3, x.Item4, x.Item5), (y.Item1, y.Item2, y.Item3, y.Item4, y.Item5))
            is not 0 and var order ? order : Part(x.Item6, y.Item6);

    private static int Of<T1, T2, T3, T4, T5, T6, T7>((T1, T2, T3, T4, T5, T6, T7) x, (T1, T2, T3, T4, T5, T6, T7) y) =>
        Of((x.Item1, x.Item2, x.Item3, x.Item4, x.Item5, x.Item6), (y.Item1, y.Item2, y.Item3, y.Item4, y.Item5, y.Item6))
            is not 0 and var order ? order : Part(x.Item7, y.Item7);

    private static int Of<T1, T2, T3, T4, T5, T6, T7, T8>(
        ValueTuple<T1, T2, T3, T4, T5, T6, T7, T8> x, ValueTuple<T1, T2, T3, T4, T5, T6, T7, T8> y)
        where T8 : struct =>
        Of((x.Item1, x.Item2, x.Item3, x.Item4, x.Item5, x.Item6, x.Item7),
            (y.Item1, y.Item2, y.Item3, y.Item4, y.Item5, y.Item6, y.Item7)) is not 0 and var order ? order : Part(x.Rest, y.Rest);
}
