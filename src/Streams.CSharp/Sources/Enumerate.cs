using System.Numerics;

namespace Streams;

public static partial class Source
{
    /// <summary>
    /// Counts up from <paramref name="start"/> for ever. An element that does not fit the type throws <see
    /// cref="OverflowException"/>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Enumerate(5).Take(3) // [5, 6, 7]</code></example>
    public static IStream<T> Enumerate<T>(T start)
        where T : INumber<T> => Progression(start, T.One);

    /// <summary>Counts up from <paramref name="start"/> to <paramref name="stop"/>, which is included.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Enumerate('a', 'c') // [a, b, c]</code></example>
    public static IStream<T> Enumerate<T>(T start, T stop)
        where T : INumber<T> => T.IsFinite(start) && !T.IsNaN(stop) ? ProgressionNode<T>.Until(start, stop, T.One) : Enumerate(start, stop, T.One);

    /// <summary>
    /// Goes from <paramref name="start"/> in steps, which may be negative, as far as <paramref name="stop"/>, which is
    /// included.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Enumerate(10, 4, -3) // [10, 7, 4]</code></example>
    public static IStream<T> Enumerate<T>(T start, T stop, T step)
        where T : INumber<T>
    {
        CheckTerms(start, step);
        ArgumentOutOfRangeException.ThrowIfZero(step);
        return T.IsNaN(stop)
            ? throw new ArgumentOutOfRangeException(nameof(stop), "Enumerate cannot stop at NaN.")
            : ProgressionNode<T>.Until(start, stop, step);
    }

    /// <summary>
    /// The endless stream whose element i is <c>start + i * step</c>, so rounding errors do not add up. It seeks in O(1).
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Progression(0.0, 0.25).Get(1_000_000) // 250000</code></example>
    public static IStream<T> Progression<T>(T start, T step)
        where T : INumber<T>
    {
        CheckTerms(start, step);
        return ProgressionNode<T>.Endless(start, step);
    }

    private static void CheckTerms<T>(T start, T step)
        where T : INumber<T>
    {
        if (!T.IsFinite(start) || !T.IsFinite(step))
        {
            throw new ArgumentOutOfRangeException(T.IsFinite(start) ? nameof(step) : nameof(start), "A progression needs finite numbers.");
        }
    }
}
