using System.Numerics;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The mean, in the elements' own type. The built-in integers have overloads that give <c>double</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1.0m, 2.0m).Average() // 1.5</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Average<T>(this IStream<T> source)
        where T : INumberBase<T> => Narrow.Is<T>() ? Narrow.From<T>(Mean<T, double, double>(source)) : Mean<T, T, T>(source);

    /// <inheritdoc cref="Average{T}(IStream{T})"/>
    public static float Average(this IStream<float> source) => Average<float>(source);

    /// <summary>The mean of integers. Their sum cannot overflow.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).Average() // 1.5</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static double Average(this IStream<int> source) => Mean<int, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<long> source) => Mean<long, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<uint> source) => Mean<uint, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<ulong> source) => Mean<ulong, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<short> source) => Mean<short, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<ushort> source) => Mean<ushort, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<byte> source) => Mean<byte, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<sbyte> source) => Mean<sbyte, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<nint> source) => Mean<nint, Int128, double>(source);

    /// <inheritdoc cref="Average(IStream{int})"/>
    public static double Average(this IStream<nuint> source) => Mean<nuint, Int128, double>(source);

    private static TMean Mean<T, TSum, TMean>(IStream<T> source)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum>
        where TMean : INumberBase<TMean> =>
        MeanOrNone<T, TSum, TMean>(source).TryGetValue(out var mean) ? mean : throw Errors.Empty(nameof(Average));

    internal static Maybe<TMean> MeanOrNone<T, TSum, TMean>(IStream<T> source)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum>
        where TMean : INumberBase<TMean>
    {
        var (sum, count) = Node.Of(source).Bounded(nameof(Average))
            .Fold((Sum: TSum.Zero, Count: 0L), static (total, x) => (checked(total.Sum + TSum.CreateChecked(x)), total.Count + 1));
        return count > 0 ? Maybe.Some(TMean.CreateChecked(sum) / TMean.CreateChecked(count)) : default;
    }
}
