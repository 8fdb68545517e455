namespace Streams;

/// <summary>A sort that takes its positions from its input, and so computes no key until an element is forced or held.</summary>
internal sealed class LazySortNode<T>(SortNode<T> sort)
    : StageNode<T, T>(sort.Source, sort.Extent, sort.Depth.Deeper, sort.Traits & Traits.InMemory, default)
{
    public SortNode<T> Sort => sort;

    /// <inheritdoc cref="GatheringNode{TSource, T}.GathersValues"/>
    public bool GathersValues => sort.GathersValues;

    public override long? KnownLength => Source.KnownLength is { } length ? Math.Min(length, sort.Limit) : null;

    public override Stepper<T> Open() => new LazySortStepper(Depth.IsMemoized ? sort.Over(Source.Opened()) : sort);

    public override bool Push(Sink<T> sink, long skip) => CanSortAtOnce(skip) ? sort.Push(sink, skip) : base.Push(sink, skip);

    /// <inheritdoc cref="GatheringNode{TSource, T}.Gather"/>
    public Held<T> Gather(long skip) => CanSortAtOnce(skip)
        ? sort.Gather(skip)
        : Held<T>.Drain(DropNode<T>.Of(this, skip, required: 0), (int)Math.Min(skip, int.MaxValue), static (rest, omitted) =>
        {
            var values = new Pooled<T>(0);
            using var input = rest.Open();
            while (input.Next(out var element))
            {
                values.Add(element);
            }

            return new(values) { Omitted = omitted };
        });

    public override T[] Collect() => sort.Collect();

    public override long Size() => sort.Limit < long.MaxValue ? base.Size() : Source.Size<T>();

    public override Node<T> ForFirst(long count) => new LazySortNode<T>(sort.ForFirst(count));

    // Counting the positions of an input that cannot seek would hold them all, where the sort itself holds only the last.
    public override Node<T> ForLast(long count) => Source.Extent.CanSeek ? new LazySortNode<T>(sort.ForLast(count)) : sort.ForLast(count);

    /// <summary>Whether the sort itself would run nothing that passing over the first positions does not.</summary>
    private bool CanSortAtOnce(long skip) => skip == 0 || (skip < sort.Limit && (Source.IsReady || (Source.Extent.CanSeek && skip < Source.Length)));

    /// <summary>
    /// It counts the input's positions, keeping them unforced, until an element is wanted. <see cref="Pull"/> then hands over to a
    /// traversal of the sort itself. For any other reader the sort runs in a thunk, so that a failure of the sort is that of an element.
    /// </summary>
    private sealed class LazySortStepper(SortNode<T> sort) : LazyStepper<T>
    {
        private readonly long listSizes = sort.Source.Extent.IsResizable ? sort.Source.ListSizes : 0;
        private long? size = sort.Source.Extent.CanSeek ? sort.Source.Length : null;
        private Backlog<T>? spine;
        private Stepper<T>? sorted;
        private Thunk<T[]>? later;
        private long next;

        protected override IDisposable? Input => spine;

        protected override IDisposable? OtherInput => sorted;

        private Backlog<T> Spine => spine ??= new(sort.Source.Open());

        public override bool HasNext()
        {
            Looking();
            return sorted?.HasNext() ?? HasUnsorted();
        }

        public override bool TryAdvance()
        {
            Leaving();
            return Moved(sorted?.TryAdvance() ?? Pass(1) == 1);
        }

        public override long Skip(long count)
        {
            Leaving();
            Moved(false);
            return sorted?.Skip(count) ?? Pass(count);
        }

        public override T Pull(out bool found)
        {
            if (sorted is null)
            {
                if (later is not null || (next > 0 && !HasNext()))
                {
                    return base.Pull(out found);
                }

                CheckLists();
                sorted = (spine is null ? sort : sort.Over(spine.Whole(sort.Source.Traits))).Open();
                sorted.Skip(next);
            }

            return sorted.Pull(out found);
        }

        public override void Dispose()
        {
            using (spine)
            {
                sorted?.Dispose();
            }
        }

        protected override T Compute() => sorted is null ? (later ??= SortLater()).Value[next - 1] : sorted.Current;

        // An element that is held must not see later changes to the input, nor need it open.
        protected override Thunk<T> Suspend()
        {
            if (sorted is not null)
            {
                return sorted.DelayedCurrent;
            }

            var all = later ??= SortLater();
            all.Cell!.Settle();
            return all.Cell.HasValue ? Thunk.Of(all.Value[next - 1]) : all.Map(static _ => default(T)!);
        }

        private Thunk<T[]> SortLater() => Thunk.Delay(() =>
        {
            CheckLists();
            var all = (spine is null ? sort : sort.Over(new SequenceNode<T>(spine.Elements(), Extent.Finite))).Collect();
            size = all.Length;
            return all;
        });

        private bool HasUnsorted()
        {
            CheckLists();
            return next < sort.Limit && (size is null ? Spine.Has(next) : next < size);
        }

        private long Pass(long count)
        {
            CheckLists();
            var (start, end) = (next, next + Math.Min(count, sort.Limit - next));
            next = size is null ? Spine.CountUpTo(end) : Math.Min(size.Value, end);
            return next - start;
        }

        private void CheckLists() =>
            Errors.ThrowIfResized(later is not { IsEvaluated: true } && sort.Source.Extent.IsResizable && sort.Source.ListSizes != listSizes);
    }
}
