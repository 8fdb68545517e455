namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Declares that the stream is in ascending order, and checks that as it is read: disorder throws
    /// <see cref="UnsortedInputException"/>. Strings order by code point unless a comparer is given. When an operation on
    /// sorted streams completes early, an input that is known to be finite, such as a file, is still checked to its end.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 4).AsSorted() &amp; Source.Enumerate(2).AsSorted() // [2, 4]</code></example>
    public static SortedStream<T> AsSorted<T>(this IStream<T> source, IComparer<T>? comparer = null)
    {
        var (node, order) = (Node.Of(source), Ordering.OrDefault(comparer));
        if (source is SortedStream<T> sorted && sorted.Comparer.Equals(order))
        {
            return sorted;
        }

        return new(order, node.Extent.Unsized, node.Depth.Deeper, () =>
            node is LinesNode file && order == Ordering.CodePoint
                ? (SortedStepper<T>)(object)new SortedLines(file.OpenReader())
                : new OrderCheck<T>(node.Open(), node.Extent.IsFinite, order, UnsortedInputException.AsSortedInput, static element => element));
    }
}
