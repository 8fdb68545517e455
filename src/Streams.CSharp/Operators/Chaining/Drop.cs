namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Passes over the first <paramref name="count"/> positions, or all of them if there are fewer.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Drop(2) // [3]</code></example>
    public static IStream<T> Drop<T>(this IStream<T> source, long count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return DropNode<T>.Of(Node.Of(source), count, required: 0);
    }

    /// <summary>
    /// <c>Drop(1)</c> that throws <see cref="EmptySourceException"/> for an empty stream: at the call if that is already
    /// known, and otherwise when it is traversed.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Tail() // [2, 3]</code></example>
    public static IStream<T> Tail<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return node.IsAlwaysEmpty ? throw DropNode<T>.NoTail() : DropNode<T>.Of(node, 1, required: 1);
    }
}

internal sealed class DropNode<T> : ChainNode<T>
{
    private DropNode(Node<T> source, long dropped, long required)
        : base(ExtentOf(source.Extent, dropped, required), source.Depth, source.Traits, ShapeOf(source, required)) =>
        (Source, Dropped, Required) = (source, dropped, required);

    public Node<T> Source { get; }

    public long Dropped { get; }

    /// <summary>How many of the dropped positions must exist, because <c>Tail</c> dropped them.</summary>
    public long Required { get; }

    /// <summary>Whether this is <c>Tail</c> of a deconstructed tail, whose steps it shares.</summary>
    public bool SharesSteps => Source is TailNode<T> && Required == Dropped;

    public override long Reach => Shape.IsFusible ? Source.Reach : base.Reach;

    public override long ListSizes => Source.ListSizes;

    public static EmptySourceException NoTail() => Errors.Empty(nameof(StreamExtensions.Tail), "Drop(1) accepts an empty stream.");

    public static Node<T> Of(Node<T> source, long count, long required)
    {
        while (count > 0)
        {
            var before = count;
            var rest = source.SkipKnown(ref count);
            required = Math.Max(0, required - (before - count));
            if (rest != source)
            {
                source = rest;
            }
            else if (source is DropNode<T> inner && inner.Dropped <= long.MaxValue - count)
            {
                (source, count, required) = (inner.Source, inner.Dropped + count, required > 0 ? inner.Dropped + required : inner.Required);
            }
            else
            {
                return new DropNode<T>(source, count, required);
            }
        }

        return source;
    }

    public override Stepper<T> Open()
    {
        if (!Extent.CanSeek || Source is ChainNode<T>)
        {
            return base.Open();
        }

        var input = Source.Open();
        input.Skip(Dropped);
        return input;
    }

    public override bool Push(Sink<T> sink, long skip) =>
        Shape.IsFusible && skip <= long.MaxValue - Dropped ? Source.Push(sink, Dropped + skip) : base.Push(sink, skip);

    public override Node<T> Expand(ChainStepper<T> chain)
    {
        chain.Drop(Dropped, Required);
        return Source;
    }

    public override T ValueAt(long index) => Source.ValueAt(checked(Dropped + index));

    public override Thunk<T> At(long index, Trail? trail) => Source.At(checked(Dropped + index), trail);

    public override bool IsEmpty() =>
        SharesSteps ? !TailNode<T>.Look(this, static _ => true).HasValue : base.IsEmpty();

    public override Maybe<T> TryGet(long index) =>
        SharesSteps && index == 0 ? TailNode<T>.Look(this, static head => head.Value) : base.TryGet(index);

    public override Node<T> ForFirst(long count) =>
        Source is not ChainNode<T> && !Extent.CanSeek && count <= long.MaxValue - Dropped
            ? new DropNode<T>(Source.ForFirst(Dropped + count), Dropped, Required)
            : this;

    protected override long CountNow() => Source.Length is < long.MaxValue and var length ? Math.Max(0, length - Dropped) : long.MaxValue;

    // Only the chain's stepper checks what Tail requires, and only it reads a drop of a drop without recursion.
    private static Shape ShapeOf(Node<T> source, long required) =>
        required == 0 && source is not DropNode<T> ? source.Shape.Then(Kind.Drop) : default;

    // A spine that may throw cannot seek; nor can a drop of a drop, which would recurse.
    private static Extent ExtentOf(Extent source, long dropped, long required) =>
        (required == 0 || source.IsEndless || (source.IsExact && source.Size >= required)) && dropped < long.MaxValue / 2
            ? source.Drop(dropped)
            : source.Unsized;
}
