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

    /// <summary>
    /// Windows of <paramref name="size"/> that start every <paramref name="step"/> positions. The last may be short, and is
    /// given only if it holds a new element. Windows that overlap share their elements, so each is computed at most once,
    /// and moving on costs the same whatever the size.
    /// </summary>
    /// <remarks>Forces nothing. Memory: two windows. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 4).Sliding(3) // [[1, 2, 3], [2, 3, 4]]</code></example>
    public static IStream<IStream<T>> Sliding<T>(this IStream<T> source, int size, int step = 1)
    {
        var node = Node.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(step);

        if (step >= size ? node.Extent.CanSeek : node.IsWorthSeeking)
        {
            return step >= size ? new ChunksNode<T>(node, size, step) : OverlappingWindows(node, size, step);
        }

        return node.IsReady && step == size && size <= PlainChunksNode<T>.Largest
            ? new PlainChunksNode<T>(node, size)
            : new WindowsNode<T>(node, size, step);
    }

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

    private static OverlapNode<T, IStream<T>> OverlappingWindows<T>(Node<T> source, int size, int step)
    {
        return new(source, size, SizeOf, Fetch, new WindowsNode<T>(source, size, step));

        long SizeOf(long count) => count <= size ? Math.Min(count, 1) : 1 + CountOfEvery(step, count - size);

        Thunk<IStream<T>> Fetch(Shelf<T> input, long index)
        {
            var start = checked(index * step);
            return Thunk.Of<IStream<T>>(input.Window(start, (int)Math.Min(size, input.Length - start)).Snapshot());
        }
    }

    private sealed class WindowsNode<T>(Node<T> source, int size, int step)
        : StageNode<T, IStream<T>>(source, source.Extent.Unsized, source.Depth.Deeper, source.Traits | Traits.Ready, default)
    {
        public override long Reach => Math.Max(Source.Reach / step, 1);

        public override Stepper<IStream<T>> Open() =>
            step == size && Source.NewCutter() is { } cutter ? cutter.Open(size) : new WindowStepper<T>(Source.Open(), Source.IsReady, size, step);
    }

    private sealed class WindowStepper<T>(Stepper<T> input, bool isReady, int size, int step) : StrictStepper<IStream<T>>(input)
    {
        // With room for two windows, the overlap is copied once in every size steps or so.
        private readonly GroupBuffer<T> window = new(step < size ? (2L * size) + 32 : size);
        private bool ended;

        protected override bool Produce(out IStream<T> value)
        {
            if (step > size && window.Count == size)
            {
                input.Skip(step - size);
            }

            window.Drop(step);
            var old = window.Count;
            ended = ended || !window.Fill(input, isReady, size);
            value = window.Count > old ? window.Snapshot() : null!;
            return value is not null;
        }
    }
}
