namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Keeps the positions whose index passes a test.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b", "c").FilterIndex(i => i % 2 == 0) // [a, c]</code></example>
    public static IStream<T> FilterIndex<T>(this IStream<T> source, Func<long, bool> predicate)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(predicate);
        return Pick.From(node, node.Extent.Unsized, input => Steps(input, predicate));

        static IEnumerator<Stepper<T>> Steps(Stepper<T> input, Func<long, bool> predicate)
        {
            for (var index = 0L; input.TryAdvance(); index++)
            {
                if (predicate(index))
                {
                    yield return input;
                }
            }
        }
    }

    /// <summary>Leaves out the position at <paramref name="index"/>, if there is one.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b", "c").SkipIndex(1) // [a, c]</code></example>
    public static IStream<T> SkipIndex<T>(this IStream<T> source, long index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        var node = Node.Of(source);
        return SpliceNode<T>.Seeking(node, index, removed: 1, ArrayNode<T>.Empty, Node.Of(node.FilterIndex(i => i != index)));
    }
}
