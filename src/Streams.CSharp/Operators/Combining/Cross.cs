namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Every pair of this stream's elements, reading it once. The first of the pair varies slowest.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: stays on the first element.</remarks>
    /// <example><code>Source.Of(1, 2).Cross() // [(1, 1), (1, 2), (2, 1), (2, 2)]</code></example>
    public static IStream<(T First, T Second)> Cross<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return node.IsWorthSeeking && node.Extent.Rows(node.Extent).CanSeek
            ? new SelfCrossNode<T>(node)
            : SharedPass<T>.Use(node, node.Extent.Unsized, static pass => pass.Cached.Cross(pass.Cached));
    }

    /// <summary>
    /// Every pair of an element and one of <paramref name="other"/>, which is read once and lazily. The left varies
    /// slowest.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the right side. Endless input: works; CrossDiagonal suits an endless right side.</remarks>
    /// <example><code>Source.Of(1, 2).Cross("ab") // [(1, a), (1, b), (2, a), (2, b)]</code></example>
    public static IStream<(T First, TOther Second)> Cross<T, TOther>(this IStream<T> source, IEnumerable<TOther> other) =>
        new CrossNode<T, TOther>(Node.Of(source), Input.Of(other));

    internal static Thunk<(TFirst, TSecond)> Pair<TFirst, TSecond>(Thunk<TFirst> first, Thunk<TSecond> second) =>
        first.Cell is null && second.Cell is null ? Thunk.Of((first.Value, second.Value)) : first.Zip(second, static (a, b) => (a, b));
}

internal sealed class SelfCrossNode<T>(Node<T> source)
    : IndexedNode<(T, T)>(source.Extent.Rows(source.Extent), source.Depth.Deeper.Sharing, source.Traits)
{
    public override long ListSizes => source.ListSizes;

    public override (T, T) ValueAt(long index) => At(index, null).Value;

    public override Thunk<(T, T)> At(long index, Trail? trail)
    {
        var elements = (trail ?? new()).InAnyOrder.ShelfFor(source, 0);
        var (row, column) = Math.DivRem(index, elements.Length);
        return StreamExtensions.Pair(elements[row], elements[column]);
    }

    protected override long CountNow()
    {
        var length = source.Length;
        return Capped((Int128)length * length);
    }
}

internal sealed class CrossNode<TLeft, TRight>(Node<TLeft> left, Node<TRight> right) : StageNode<TLeft, (TLeft, TRight)>(
    left,
    left.IsWorthSeeking && right.IsWorthSeeking ? left.Extent.Rows(right.Extent) : left.Extent.Times(right.Extent),
    left.Depth.Max(right.Depth).Deeper.Sharing,
    left.Traits & right.Traits,
    left.Shape.Then(Kind.Cross))
{
    public override long Reach =>
        Math.Min(Source.Reach, int.MaxValue) * (right.Depth.Levels == 0 ? Math.Min(right.Reach, int.MaxValue) : 1);

    public Node<TRight> Right => right;

    public override long ListSizes => Recount.Of(this, Source, right, static node => ListSizesOf(node.Source, node.Right));

    public Replay<TRight> OpenRight() => new(right.Open(), right.IsReady);

    public override Stepper<(TLeft, TRight)> Open()
    {
        var rows = new CrossStepper(Source.Open(), OpenRight());
        return Extent.CanSeek ? new SeekingStepper<(TLeft, TRight)>(rows, this) : rows;
    }

    public override (TLeft, TRight) ValueAt(long index) => At(index, null).Value;

    public override Thunk<(TLeft, TRight)> At(long index, Trail? trail)
    {
        trail ??= new();
        var columns = trail.Second.InAnyOrder.ShelfFor(right, 0);
        var (row, column) = Math.DivRem(index, columns.Length);
        return StreamExtensions.Pair(trail.ShelfFor(Source, 1)[row], columns[column]);
    }

    // A pushed element is read before the right side is asked for its first. That is invisible only if neither runs any code.
    public override bool Push(Sink<(TLeft, TRight)> sink, long skip)
    {
        if (skip > 0 || !Source.IsReady || !right.Extent.CanSeek)
        {
            return base.Push(sink, skip);
        }

        using var seen = OpenRight();
        return Source.Push(new CrossSink(seen, sink), 0) || !seen.Has(0);
    }

    protected override long CountNow() => Recount.Of(this, Source, right, static node => Capped((Int128)node.Source.Length * node.Right.Length));

    private sealed class CrossSink(Replay<TRight> right, Sink<(TLeft, TRight)> next) : Sink<TLeft>
    {
        public override bool Accept(TLeft element)
        {
            var index = 0;
            for (; right.Has(index); index++)
            {
                if (!next.Accept((element, right.ValueAt(index))))
                {
                    return false;
                }
            }

            return index > 0;
        }
    }

    private sealed class CrossStepper(Stepper<TLeft> left, Replay<TRight> right) : LookAheadStepper<(TLeft, TRight)>(follows: true)
    {
        // How many pairs the left's current element has been in, and that element once it has been taken.
        private int paired;
        private Maybe<Thunk<TLeft>> first;

        protected override IDisposable Input => left;

        protected override IDisposable OtherInput => right;

        protected override bool Step(out Thunk<(TLeft, TRight)> element)
        {
            element = default;
            if (paired > 0 && right.Has(paired))
            {
                paired++;
                return true;
            }

            (paired, first) = (1, default);
            return left.TryAdvance() && right.Has(0);
        }

        protected override (TLeft, TRight) Compute()
        {
            first = first.HasValue ? first : new(Thunk.Of(left.Current));
            return (first.Value.Value, right.ValueAt(paired - 1));
        }

        protected override Thunk<(TLeft, TRight)> Suspend()
        {
            first = first.HasValue ? first : new(left.DelayedCurrent);
            return StreamExtensions.Pair(first.Value, right[paired - 1]);
        }

        protected override void Close()
        {
            using (right)
            {
                left.Dispose();
            }
        }
    }
}
