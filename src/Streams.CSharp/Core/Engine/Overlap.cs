namespace Streams;

/// <summary>
/// The short way to write an operator whose positions each use a few nearby elements. It is given twice: as an iterator, as
/// for <see cref="Walk"/>, and by index, for an input that can seek.
/// </summary>
internal static class Overlap
{
    /// <param name="source">The input.</param>
    /// <param name="span">How many elements in a row one position may use.</param>
    /// <param name="sizeOf">The size of the result, from that of the input.</param>
    /// <param name="fetch">The operator by index.</param>
    /// <param name="steps">The operator as an iterator.</param>
    public static Node<TResult> Over<T, TResult>(
        Node<T> source,
        long span,
        Func<long, long> sizeOf,
        Func<Shelf<T>, long, Thunk<TResult>> fetch,
        Func<Stepper<T>, IEnumerator<Thunk<TResult>>> steps)
    {
        var stepped = Walk.Over(source, source.Extent.Unsized, steps);
        return source.IsWorthSeeking ? new OverlapNode<T, TResult>(source, span, sizeOf, fetch, stepped) : stepped;
    }
}

/// <inheritdoc cref="Overlap.Over"/>
internal sealed class OverlapNode<TSource, T>(
    Node<TSource> source, long span, Func<long, long> sizeOf, Func<Shelf<TSource>, long, Thunk<T>> fetch, Node<T> stepped)
    : Node<T>(source.Extent.Resized(sizeOf), source.Depth.Deeper.Sharing, source.Traits & Traits.InMemory)
{
    public override long Reach => source.Reach;

    public override long ListSizes => source.ListSizes;

    public override Stepper<T> Open() => new SeekingStepper<T>(stepped.Open(), this);

    public override T ValueAt(long index) => At(index, null).Value;

    public override Thunk<T> At(long index, Trail? trail) => fetch((trail ?? new()).ShelfFor(source, span), index);

    protected override long CountNow() => source.Length is < long.MaxValue and var size ? sizeOf(size) : long.MaxValue;
}
