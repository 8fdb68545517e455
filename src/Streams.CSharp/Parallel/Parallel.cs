using System.Runtime.Versioning;

namespace Streams;

public static partial class StreamExtensions
{
    private const int HighestDegree = 512;

    /// <summary>
    /// Starts a flow whose stages run on up to <paramref name="degree"/> threads: from 1 to 512, and by default one for each
    /// processor. Whatever comes before this call still runs in order, on one thread at a time.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 4).Parallel().Map(x => x * x).Sequential() // [1, 4, 9, 16]</code></example>
    [UnsupportedOSPlatform("browser")]
    public static ParallelFlow<T> Parallel<T>(this IStream<T> source, int? degree = null) => source.ParallelIf(true, degree);

    /// <summary>Like <c>Parallel</c> if <paramref name="condition"/> holds. Otherwise the flow runs on its caller's thread.</summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ParallelIf(false).IsParallel // False</code></example>
    [UnsupportedOSPlatform("browser")]
    public static ParallelFlow<T> ParallelIf<T>(this IStream<T> source, bool condition, int? degree = null) =>
        Flow(Node.Of(source), degree, () => condition);

    /// <summary>
    /// Like <c>Parallel</c>, unless the stream is known to have at most <paramref name="size"/> positions when it is traversed.
    /// Nothing is read to find out, so a stream of unknown size, such as a file or a filtered list, runs in parallel.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 500).ParallelIfOver(100, degree: 2).IsParallel // True</code></example>
    [UnsupportedOSPlatform("browser")]
    public static ParallelFlow<T> ParallelIfOver<T>(this IStream<T> source, long size, int? degree = null)
    {
        var node = Node.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        return Flow(node, degree, () => !node.Extent.CanSeek || node.Extent.IsEndless || node.Length > size);
    }

    private static ParallelFlow<T> Flow<T>(Node<T> source, int? degree, Func<bool> wanted)
    {
        if (degree is < 1 or > HighestDegree)
        {
            throw new ArgumentOutOfRangeException(
                nameof(degree), degree, $"Parallel takes a degree from 1 to {HighestDegree}. Leave it out for one thread a processor.");
        }

        var threads = degree ?? Environment.ProcessorCount;
        return new(source, new FlowPlan<T, T>(source, static (batch, _) => batch, threads), () => threads > 1 && !Loan.IsOfRows(source) && wanted());
    }
}
