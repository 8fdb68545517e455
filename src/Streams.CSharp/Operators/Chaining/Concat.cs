namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>This stream, then <paramref name="other"/>, which is opened when it is reached.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Concat([3]) // [1, 2, 3]</code></example>
    public static IStream<T> Concat<T>(this IStream<T> source, IEnumerable<T> other) => ConcatNode<T>.Of(Node.Of(source), Input.Of(other));

    /// <summary>Adds an element at the end.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Append(3) // [1, 2, 3]</code></example>
    public static IStream<T> Append<T>(this IStream<T> source, T element) => source.Concat(Source.One(element));

    /// <summary>Adds an element at the start.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Prepend(0) // [0, 1, 2]</code></example>
    public static IStream<T> Prepend<T>(this IStream<T> source, T element) => Source.Cons(element, Node.Of(source));

    /// <summary>Adds at the end an element that is computed when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1).DelayedAppend(() => 2) // [1, 2]</code></example>
    public static IStream<T> DelayedAppend<T>(this IStream<T> source, Func<T> compute) => source.Concat(Source.Delay(compute));

    /// <summary>Adds at the start an element that is computed when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1).DelayedPrepend(() => 0) // [0, 1]</code></example>
    public static IStream<T> DelayedPrepend<T>(this IStream<T> source, Func<T> compute) => Source.Delay(compute).Concat(Node.Of(source));

    /// <summary>Adds at the end a position whose element throws <see cref="UndefinedElementException"/>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1).AppendUndefined().Size() // 2</code></example>
    public static IStream<T> AppendUndefined<T>(this IStream<T> source) => source.Concat(Source.Undefined<T>());
}

internal sealed class ConcatNode<T>(Node<T> left, Node<T> right, Extent extent, Depth depth, Shape shape = default)
    : ChainNode<T>(extent, depth, left.Traits & right.Traits, shape)
{
    /// <summary>Seeking and pushing recurse through the links, so a longer chain gives them up and goes link by link instead.</summary>
    private const int RecursiveLevels = 48;

    private readonly bool hasFirst = left.Extent is { IsExact: true, Size: > 0 };

    public Node<T> Left => left;

    public Node<T> Right => right;

    public override bool? KnownEmpty => hasFirst ? false : base.KnownEmpty;

    // Asking both sides at every level would take exponential time over a stream that is joined to itself again and again.
    public override long Reach => Extent.IsExact || !Shape.IsFusible ? base.Reach
        : Math.Min(left.Reach, int.MaxValue) + (right.Depth.Levels == 0 ? Math.Min(right.Reach, int.MaxValue) : 0);

    public override long? KnownLength =>
        Extent.CanSeek || !Shape.IsFusible || Math.Min(left.Depth.Levels, right.Depth.Levels) > 0 ? base.KnownLength
        : (left.KnownLength, right.KnownLength) is ({ } first, { } second) ? Capped((Int128)first + second) : null;

    public override long ListSizes => Recount.Of(this, left, right, static node => ListSizesOf(node.Left, node.Right));

    public static Node<T> Of(Node<T> left, Node<T> right)
    {
        var (extent, depth) = (left.Extent.Plus(right.Extent), left.Depth.Max(right.Depth));
        return depth.Levels < RecursiveLevels
            ? new ConcatNode<T>(left, right, extent, depth.Deeper, left.Shape.With(right.Shape).Then(Kind.Concat))
            : new ConcatNode<T>(left, right, extent.Unsized, depth);
    }

    public override bool Push(Sink<T> sink, long skip)
    {
        if (!Shape.IsFusible || (skip > 0 && !left.Extent.IsExact))
        {
            return base.Push(sink, skip);
        }

        return skip > 0 && skip >= left.Extent.Size ? right.Push(sink, skip - left.Extent.Size) : left.Push(sink, skip) && right.Push(sink, 0);
    }

    public override long Size() => Shape.IsFusible && !Depth.IsDynamic ? AddSizes(SizeOf(left), SizeOf(right)) : base.Size();

    public override Node<T> Expand(ChainStepper<T> chain)
    {
        chain.Then(right);
        return left;
    }

    public override T ValueAt(long index) => IsInLeft(ref index) ? left.ValueAt(index) : right.ValueAt(index);

    public override Thunk<T> At(long index, Trail? trail) => IsInLeft(ref index) ? left.At(index, trail?.First) : right.At(index, trail?.Second);

    public override Node<T> SkipKnown(ref long count)
    {
        if (!left.Extent.IsExact || left.Extent.Size > count)
        {
            return this;
        }

        count -= left.Extent.Size;
        return right;
    }

    public override Node<T> ForFirst(long count) =>
        Shape.IsFusible && !Extent.CanSeek && left.ForFirst(count) is var fewer && fewer != left ? Of(fewer, right) : this;

    protected override long CountNow() => Recount.Of(this, left, right, static node => Capped((Int128)node.Left.Length + node.Right.Length));

    private static long SizeOf(Node<T> part) => part.Extent.CanSeek ? part.Count : part.Size();

    /// <summary>Says which side has a position, and makes its index relative to that side.</summary>
    private bool IsInLeft(ref long index)
    {
        var size = left.Length;
        if (index < size || left.Extent.IsEndless)
        {
            return true;
        }

        index -= size;
        return false;
    }
}
