namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Cuts the stream into groups of <paramref name="size"/>; the last may be short. Each group can seek, stays valid
    /// after the next is read, and computes each element at most once.
    /// </summary>
    /// <remarks>Forces nothing. Memory: one group. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 5).Chunk(2) // [[1, 2], [3, 4], [5]]</code></example>
    public static IStream<IStream<T>> Chunk<T>(this IStream<T> source, int size) => source.Sliding(size, size);

    /// <summary>Reverses each run of <paramref name="size"/> positions; the last run may be short.</summary>
    /// <remarks>Forces nothing. Memory: one run. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 5).ReverseChunks(2) // [2, 1, 4, 3, 5]</code></example>
    public static IStream<T> ReverseChunks<T>(this IStream<T> source, int size)
    {
        var node = Node.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return node.Extent.CanSeek && !node.Depth.Shares
            ? new ReindexedNode<T>(node, static count => count, (count, i) => Mirrored(count, i - (i % size), i % size))
            : node.Chunk(size).FlatMap(static chunk => chunk.Reverse());

        long Mirrored(long count, long start, long offset) => start + Math.Min(size, count - start) - 1 - offset;
    }
}
