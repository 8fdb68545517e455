namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// All the elements of two sorted streams, in order; also <c>source + other</c>. Of equal elements, those of
    /// <paramref name="source"/> come first.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 3).AsSorted().Merge(Source.Of(2, 3).AsSorted()) // [1, 2, 3, 3]</code></example>
    public static SortedStream<T> Merge<T>(this SortedStream<T> source, SortedStream<T> other)
    {
        SortedStream<T>.RequireSameOrder(source, other, nameof(Merge));
        return Source.MergeAll(source, other);
    }
}

public static partial class Source
{
    /// <summary>
    /// All the elements of k sorted streams, in order, at log k comparisons each. Equal elements keep the order of their
    /// streams. The list of streams is read at this call, and a traversal has all of them open at once.
    /// </summary>
    /// <remarks>Forces everything. Memory: one element of each input. Endless input: works.</remarks>
    /// <example><code>Source.MergeAll(Source.Of(3).AsSorted(), Source.Of(1, 4).AsSorted(), Source.Of(2).AsSorted()) // [1, 2, 3, 4]</code></example>
    public static SortedStream<T> MergeAll<T>(params IEnumerable<SortedStream<T>> sortedStreams)
    {
        var inputs = Input.Of(sortedStreams).Bounded().ToArray();
        var (extent, depth) = (Extent.Finite, default(Depth));
        foreach (var input in inputs)
        {
            ArgumentNullException.ThrowIfNull(input, nameof(sortedStreams));
            SortedStream<T>.RequireSameOrder(inputs[0], input, nameof(MergeAll), nameof(sortedStreams));
            (extent, depth) = (extent.Plus(input.AsNode().Extent), depth.Max(input.AsNode().Depth));
        }

        var comparer = inputs is [var first, ..] ? first.Comparer : Ordering.OrDefault<T>(null);
        return new(comparer, extent, depth.Deeper, () => new MergeStepper<T>(Array.ConvertAll(inputs, input => input.Open()), comparer));
    }
}
