namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The last <paramref name="count"/> positions, or all of them if there are fewer. A stream that can seek goes straight
    /// to them.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions kept. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 5).TakeLast(2) // [4, 5]</code></example>
    public static IStream<T> TakeLast<T>(this IStream<T> source, long count)
    {
        var node = Node.Of(source).Bounded();
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return count == 0 ? ArrayNode<T>.Empty : node.ForLast(count).Rearrange(new TakingLast(count), staysOpen: false);
    }

    /// <inheritdoc cref="TakeLast{T}(IStream{T}, long)"/>
    public static IStream<T> TakeLast<T>(this IStream<T> source, int count) => source.TakeLast((long)count);

    /// <summary>
    /// All but the last <paramref name="count"/> positions. Unless the stream can seek, it reads that far ahead.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions read ahead. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 5).DropLast(2) // [1, 2, 3]</code></example>
    public static IStream<T> DropLast<T>(this IStream<T> source, long count)
    {
        var node = Node.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return count == 0 ? node
            : node.Extent.CanSeek ? new ReindexedNode<T>(node, size => Math.Max(0, size - count), static (_, i) => i)
            : Walk.Over(node, node.Extent.Unsized, input => Steps(input, count));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, long count)
        {
            var ahead = new Queue<Thunk<T>>();
            while (input.AdvanceIfAny())
            {
                ahead.Enqueue(input.DelayedCurrent);
                if (ahead.Count > count)
                {
                    yield return ahead.Dequeue();
                }
            }
        }
    }

    internal sealed class TakingLast(long count) : Rearrangement
    {
        public override Node<T> Apply<T>(Node<T> source, bool staysOpen) => source.Extent.CanSeek
            ? new ReindexedNode<T>(source, size => Math.Min(size, count), (size, i) => Math.Max(0, size - count) + i, needsEnd: true)
            : new TakeLastNode<T>(source, count, staysOpen);
    }

    private sealed class TakeLastNode<T>(Node<T> source, long count, bool staysOpen) : GatheringNode<T, T>(source, source.Traits)
    {
        public override Held<T> Gather(long skip) => Held<T>.Read(Source, staysOpen, last: count);

        public override GatheringNode<T, T> Over(Node<T> other) => new TakeLastNode<T>(other, count, staysOpen);
    }
}
