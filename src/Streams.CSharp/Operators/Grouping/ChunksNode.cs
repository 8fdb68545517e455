namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Groups of a seekable stream that do not overlap. Each is made only when it is read.</summary>
    private sealed class ChunksNode<T>(Node<T> source, int size, int step)
        : IndexedNode<IStream<T>>(
            source.Extent.IsExact ? Extent.Exactly(CountOfEvery(step, source.Count)) : source.Extent, source.Depth.Deeper)
    {
        /// <summary>Beyond this, a group that is not ready in memory is read in place, so that its size costs nothing.</summary>
        private const int LargestGathered = 1 << 20;

        private readonly Cutter<T>? cutter = source.NewCutter();

        public override long Reach => Math.Max(source.Reach / step, 1);

        public override long ListSizes => source.ListSizes;

        public override IStream<T> ValueAt(long index) => Group(index, source.NewTrail());

        public override Thunk<IStream<T>> At(long index, Trail? trail) => Thunk.Of(Group(index, trail ?? source.NewTrail()));

        protected override long CountNow() => source.Length is < long.MaxValue and var length ? CountOfEvery(step, length) : long.MaxValue;

        private IStream<T> Group(long index, Trail? trail)
        {
            var start = checked(index * step);
            var count = (int)Math.Min(size, source.Length - start);
            if (source.TryGetSpan(out var span))
            {
                return new ArrayNode<T>(span.Slice((int)start, count).ToArray());
            }

            if (count > LargestGathered && !Extent.IsResizable && trail is null)
            {
                return new WideChunkNode<T>(source, start, count);
            }

            if (cutter is not null)
            {
                return cutter.Cut(start, count);
            }

            var group = new GroupBuffer<T>(count, count);
            while (group.Count < count)
            {
                group.Add(source.At(start + group.Count, trail));
            }

            return group.Snapshot();
        }
    }

    /// <summary>A slice that keeps only the lazy elements that have been asked for, so that none is computed twice.</summary>
    private sealed class WideChunkNode<T>(Node<T> source, long start, int count) : IndexedNode<T>(Extent.Exactly(count), source.Depth.Deeper)
    {
        private const int PageSize = 1 << 14;

        private Suspension<T>?[]?[]? pages;

        public override T ValueAt(long index) => At(index, null).Value;

        public override Thunk<T> At(long index, Trail? trail)
        {
            var element = source.At(start + index, null);
            if (element.Cell is not { } cell)
            {
                return element;
            }

            var page = Allocated(ref Allocated(ref pages, (count / PageSize) + 1)[index / PageSize], PageSize);
            return new(Interlocked.CompareExchange(ref page[index % PageSize], cell, null) ?? cell);
        }

        private static TItem[] Allocated<TItem>(ref TItem[]? slot, int length) =>
            slot ?? Interlocked.CompareExchange(ref slot, new TItem[length], null) ?? slot;
    }
}
