using System.Runtime.CompilerServices;

namespace Streams;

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
