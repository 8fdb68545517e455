namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The first position, and every <paramref name="step"/>-th after it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 7).TakeEvery(3) // [1, 4, 7]</code></example>
    public static IStream<T> TakeEvery<T>(this IStream<T> source, long step)
    {
        var node = Node.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(step);
        return node.Extent.CanSeek
            ? new ReindexedNode<T>(node, size => CountOfEvery(step, size), (_, i) => checked(i * step))
            : Pick.From(node, node.Extent.Unsized, input => Stops(input, step));

        static IEnumerator<Stepper<T>> Stops(Stepper<T> input, long step)
        {
            for (var gap = 0L; (gap == 0 || input.Skip(gap) == gap) && input.AdvanceIfAny(); gap = step - 1)
            {
                yield return input;
            }
        }
    }

    /// <inheritdoc cref="TakeEvery{T}(IStream{T}, long)"/>
    public static IStream<T> TakeEvery<T>(this IStream<T> source, int step) => source.TakeEvery((long)step);

    /// <summary>How many indices below <paramref name="size"/> are multiples of <paramref name="step"/>.</summary>
    private static long CountOfEvery(long step, long size) => size == 0 ? 0 : ((size - 1) / step) + 1;
}
