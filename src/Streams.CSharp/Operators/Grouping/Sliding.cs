namespace Streams;

public static partial class StreamExtensions
{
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
