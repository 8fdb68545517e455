using System.Numerics;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Adds two streams by position, for as long as the shorter. Overflow throws.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Add([10, 20]) // [11, 22]</code></example>
    public static IStream<T> Add<T>(this IStream<T> source, IEnumerable<T> other)
        where T : IAdditionOperators<T, T, T> => source.ZipWith(other, static (a, b) => checked(a + b));

    /// <summary>Multiplies each element by <paramref name="factor"/>. Overflow throws.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Scale(3) // [3, 6]</code></example>
    public static IStream<T> Scale<T>(this IStream<T> source, T factor)
        where T : IMultiplyOperators<T, T, T> => source.Map(x => checked(x * factor));
}
