namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Declares that the stream ends. Operators on sorted streams then check its order to the end, even when they could stop early.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>
    /// new[] { 1, 4, 2 }.Where(_ => true).AsStream().Finite().MergeJoin([1, 2], x => x, x => x).Size() // throws UnsortedInputException
    /// </code></example>
    public static IStream<T> Finite<T>(this IStream<T> source)
    {
        var node = Node.Of(source).Bounded();
        return node.Extent.IsFinite ? source : Fresh.Over(node, Extent.Finite, static same => same);
    }
}
