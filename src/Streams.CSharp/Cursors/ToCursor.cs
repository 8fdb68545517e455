namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// A cursor before the first element. Over a stream that can seek it keeps only the elements beside it; over any other
    /// it keeps all that it has passed. Dispose it to close a partly read source.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant if the stream can seek, and otherwise the positions read. Endless input: works.</remarks>
    /// <example><code>
    /// using var cursor = Source.Of(1, 2, 3).ToCursor();
    /// cursor.SetToEnd();
    /// (cursor.Backward(), cursor.Current) // (3, Some(2))
    /// </code></example>
    public static Cursor<T> ToCursor<T>(this IStream<T> source)
    {
        var node = Node.Enter(source);

        // A cursor goes to and fro, so elements that several positions share have to be kept.
        return node.Extent.CanSeek && !node.Depth.Shares ? new SeekingCursor<T>(node) : new BufferingCursor<T>(node.Open(), node.IsEndless);
    }

    private static ObjectDisposedException CursorDisposed() => new("Cursor", "This cursor was disposed. Call ToCursor again for a new one.");

    private sealed class SeekingCursor<T>(Node<T> source) : Cursor<T>
    {
        private readonly long size = source.Count;
        private readonly long listSizes = source.Extent.IsResizable ? source.ListSizes : 0;

        // The last element fetched at an even index and at an odd one, so that looking and then moving computes it once.
        private readonly (long Index, Thunk<T> Element)[] recent = [(-1, default), (-1, default)];
        private bool disposed;

        private protected override bool IsEndless => source.IsEndless;

        public override void Dispose() => disposed = true;

        protected override long CountUpTo(long limit)
        {
            CheckUsable();
            return Math.Min(limit, size);
        }

        protected override Thunk<T> DelayedAt(long index)
        {
            CheckUsable();
            ref var slot = ref recent[index % 2];
            if (slot.Index == index)
            {
                return slot.Element;
            }

            // What a preview fetches from further off must not displace the elements beside the cursor.
            var element = source.At(index, null);
            slot = index <= Position ? (index, element) : slot;
            return element;
        }

        private void CheckUsable()
        {
            if (disposed || (source.Extent.IsResizable && source.ListSizes != listSizes))
            {
                throw disposed ? CursorDisposed() : Errors.Resized();
            }
        }
    }

    private sealed class BufferingCursor<T>(Stepper<T>? input, bool isEndless) : Cursor<T>
    {
        private GroupBuffer<T>? seen = new(long.MaxValue);
        private bool ended;

        private protected override bool IsEndless => isEndless;

        private GroupBuffer<T> Seen => seen ?? throw CursorDisposed();

        public override void Dispose()
        {
            seen = null;
            CloseInput();
        }

        protected override long CountUpTo(long limit)
        {
            // Stepping, unlike Fill, may be tried again after the spine has failed, and then fails again.
            while (Seen.Count < limit && !ended)
            {
                if (input!.AdvanceIfAny())
                {
                    Seen.Add(input!.DelayedCurrent);
                    continue;
                }

                // An element that is still unforced may need the source, which then stays open until Dispose.
                ended = true;
                if (Seen.IsEvaluated)
                {
                    CloseInput();
                }
            }

            return Math.Min(limit, Seen.Count);
        }

        protected override Thunk<T> DelayedAt(long index) => Seen[(int)index];

        private void CloseInput()
        {
            using var open = input;
            input = null;
        }
    }
}
