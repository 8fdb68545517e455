namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Leaves out the positions from <paramref name="begin"/> up to <paramref name="end"/>, which is excluded. A short
    /// stream is no error.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(0, 5).DropSlice(1, 4) // [0, 4, 5]</code></example>
    public static IStream<T> DropSlice<T>(this IStream<T> source, long begin, long end)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(begin);
        ArgumentOutOfRangeException.ThrowIfLessThan(end, begin);
        return Splice(Node.Of(source), begin, end - begin, ArrayNode<T>.Empty);
    }

    /// <summary>
    /// Inserts <paramref name="others"/> at <paramref name="index"/>, or at the end if the stream is shorter. They are
    /// opened when they are reached.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 4).InsertAll(1, [2, 3]) // [1, 2, 3, 4]</code></example>
    public static IStream<T> InsertAll<T>(this IStream<T> source, long index, IEnumerable<T> others)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return Splice(Node.Of(source), index, 0, Input.Of(others));
    }

    /// <summary>Puts <paramref name="inserted"/> in the place of the <paramref name="removed"/> positions at an index.</summary>
    private static Node<T> Splice<T>(Node<T> source, long index, long removed, Node<T> inserted)
    {
        var extent = source.Extent.Plus(inserted.Extent).Unsized;
        var stepped = Pick.From(source, inserted, extent, (input, added) => Steps(input, added, index, removed));
        return SpliceNode<T>.Seeking(source, index, removed, inserted, stepped);

        static IEnumerator<Stepper<T>> Steps(Stepper<T> input, Stepper<T> added, long index, long removed)
        {
            for (; index > 0 && input.AdvanceIfAny(); index--)
            {
                yield return input;
            }

            while (added.AdvanceIfAny())
            {
                yield return added;
            }

            if (removed > 0 && input.MayMove())
            {
                input.Skip(removed);
            }

            while (input.AdvanceIfAny())
            {
                yield return input;
            }
        }
    }
}

/// <summary>A splice of streams that can seek.</summary>
internal sealed class SpliceNode<T>(Node<T> source, long start, long removed, Node<T> inserted, Node<T> stepped, Extent extent)
    : Node<T>(extent, source.Depth.Max(inserted.Depth).Deeper, source.Traits & inserted.Traits)
{
    public override long ListSizes => Recount.Of(this, source, inserted, static node => ListSizesOf(node.Source, node.Inserted));

    private Node<T> Source => source;

    private Node<T> Inserted => inserted;

    /// <summary>The splice as a stream that seeks if it can be one, and otherwise <paramref name="stepped"/>.</summary>
    public static Node<T> Seeking(Node<T> source, long start, long removed, Node<T> inserted, Node<T> stepped)
    {
        var extent = source.Extent.Mixed(inserted.Extent);
        if (!extent.CanSeek || !source.IsWorthSeeking || !inserted.IsWorthSeeking)
        {
            return stepped;
        }

        extent = extent.Resized(total => total - Math.Clamp(source.Length - start, 0, removed));
        return new SpliceNode<T>(source, start, removed, inserted, stepped, extent);
    }

    public override Stepper<T> Open() => new SeekingStepper<T>(stepped.Open(), this);

    public override T ValueAt(long index) => IsInserted(ref index) ? inserted.ValueAt(index) : source.ValueAt(index);

    public override Thunk<T> At(long index, Trail? trail) =>
        IsInserted(ref index) ? inserted.At(index, trail?.Second) : source.At(index, trail?.First);

    protected override long CountNow() => Recount.Of(this, source, inserted, static node => node.Measure());

    private long Measure()
    {
        var length = source.Length;
        return length == long.MaxValue ? length : Capped((Int128)length - Math.Clamp(length - start, 0, removed) + inserted.Length);
    }

    /// <summary>Says which input has a position, and makes its index relative to that input.</summary>
    private bool IsInserted(ref long index)
    {
        var before = Math.Min(start, source.Length);
        if (index < before)
        {
            return false;
        }

        var added = inserted.Length;
        var isInserted = index - before < added;
        index = isInserted ? index - before : checked(index - added + removed);
        return isInserted;
    }
}
