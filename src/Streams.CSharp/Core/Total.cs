using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>A running sum. Floats narrower than a double are added as doubles, and rounded once at the end.</summary>
internal struct Total<T>()
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    private T sum = T.AdditiveIdentity;
    private double wide;

    public readonly T Value => Narrow.Is<T>() ? Narrow.From<T>(wide) : sum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T term)
    {
        if (Narrow.Is<T>())
        {
            wide += Narrow.Widen(term);
        }
        else
        {
            sum = checked(sum + term);
        }
    }

    public void Add(Total<T> later) => (sum, wide) = (checked(sum + later.sum), wide + later.wide);
}

/// <summary>The floating-point types that lose too much when many terms are added in them.</summary>
internal static class Narrow
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is<T>() => typeof(T) == typeof(float) || typeof(T) == typeof(Half);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Widen<T>(T value) =>
        typeof(T) == typeof(float) ? Unsafe.BitCast<T, float>(value) : (double)Unsafe.BitCast<T, Half>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T From<T>(double value) =>
        typeof(T) == typeof(float) ? Unsafe.BitCast<float, T>((float)value) : Unsafe.BitCast<Half, T>((Half)value);
}
