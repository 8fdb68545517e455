using System.Numerics;

namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>LINQ's spelling of <c>Reduce</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 9, 4).Aggregate(Math.Max) // 9</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Aggregate<T>(this IStream<T> source, Func<T, T, T> func) =>
        StreamExtensions.ReduceOrNone(Ending(source), Given(func)).TryGetValue(out var result)
            ? result
            : throw Errors.Empty(nameof(Aggregate), "Give it a seed.");

    /// <summary>LINQ's spelling of <c>Fold</c>, with a function of the result if one is given.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Aggregate(0, (n, digit) => 10 * n + digit) // 123</code></example>
    public static TAccumulate Aggregate<T, TAccumulate>(this IStream<T> source, TAccumulate seed, Func<TAccumulate, T, TAccumulate> func) =>
        Ending(source).Fold(seed, Given(func));

    /// <inheritdoc cref="Aggregate{T, TAccumulate}(IStream{T}, TAccumulate, Func{TAccumulate, T, TAccumulate})"/>
    public static TResult Aggregate<T, TAccumulate, TResult>(
        this IStream<T> source, TAccumulate seed, Func<TAccumulate, T, TAccumulate> func, Func<TAccumulate, TResult> resultSelector) =>
        Given(resultSelector)(source.Aggregate(seed, func));

    /// <summary>The sum of a function of each element, or of nullable numbers. Nulls are skipped, and integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb").Sum(s => s.Length) // 3</code></example>
    public static int Sum<T>(this IStream<T> source, Func<T, int> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static long Sum<T>(this IStream<T> source, Func<T, long> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static float Sum<T>(this IStream<T> source, Func<T, float> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static double Sum<T>(this IStream<T> source, Func<T, double> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static decimal Sum<T>(this IStream<T> source, Func<T, decimal> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static int? Sum<T>(this IStream<T> source, Func<T, int?> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static long? Sum<T>(this IStream<T> source, Func<T, long?> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static float? Sum<T>(this IStream<T> source, Func<T, float?> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static double? Sum<T>(this IStream<T> source, Func<T, double?> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static decimal? Sum<T>(this IStream<T> source, Func<T, decimal?> selector) => source.Map(selector).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static int? Sum(this IStream<int?> source) => source.ReplaceNull(0).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static long? Sum(this IStream<long?> source) => source.ReplaceNull(0).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static float? Sum(this IStream<float?> source) => source.ReplaceNull(0).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static double? Sum(this IStream<double?> source) => source.ReplaceNull(0).Sum();

    /// <inheritdoc cref="Sum{T}(IStream{T}, Func{T, int})"/>
    public static decimal? Sum(this IStream<decimal?> source) => source.ReplaceNull(0).Sum();

    /// <summary>
    /// The mean of a function of each element, or of nullable numbers. Nulls are skipped, and the mean of no nullable numbers is null.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb").Average(s => s.Length) // 1.5</code></example>
    /// <exception cref="EmptySourceException">The stream is empty, and the result cannot be null.</exception>
    public static double Average<T>(this IStream<T> source, Func<T, int> selector) =>
        Mean<int, long, double>(source.Map(selector)) ?? throw Errors.Empty(nameof(Average));

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double Average<T>(this IStream<T> source, Func<T, long> selector) =>
        Mean<long, long, double>(source.Map(selector)) ?? throw Errors.Empty(nameof(Average));

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static float Average<T>(this IStream<T> source, Func<T, float> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double Average<T>(this IStream<T> source, Func<T, double> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static decimal Average<T>(this IStream<T> source, Func<T, decimal> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double? Average<T>(this IStream<T> source, Func<T, int?> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double? Average<T>(this IStream<T> source, Func<T, long?> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static float? Average<T>(this IStream<T> source, Func<T, float?> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double? Average<T>(this IStream<T> source, Func<T, double?> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static decimal? Average<T>(this IStream<T> source, Func<T, decimal?> selector) => source.Map(selector).Average();

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double? Average(this IStream<int?> source) => Mean<int, long, double>(source.WithoutNull());

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double? Average(this IStream<long?> source) => Mean<long, long, double>(source.WithoutNull());

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static float? Average(this IStream<float?> source) => (float?)Mean<float, double, double>(source.WithoutNull());

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static double? Average(this IStream<double?> source) => Mean<double, double, double>(source.WithoutNull());

    /// <inheritdoc cref="Average{T}(IStream{T}, Func{T, int})"/>
    public static decimal? Average(this IStream<decimal?> source) => Mean<decimal, decimal, decimal>(source.WithoutNull());

    private static TMean? Mean<T, TSum, TMean>(IStream<T> source)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum>
        where TMean : struct, INumberBase<TMean> => StreamExtensions.MeanOrNone<T, TSum, TMean>(source).TryGetValue(out var mean) ? mean : null;
}
