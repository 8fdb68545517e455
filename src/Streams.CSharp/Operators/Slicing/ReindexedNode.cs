namespace Streams;

/// <summary>Some positions of a seekable stream, in any order and each at most once. It can seek too.</summary>
/// <param name="source">The stream, which is endless only if the result is.</param>
/// <param name="sizeOf">The size of the result, from the size of the source.</param>
/// <param name="origin">The index in the source, from the size of the source and the index in the result.</param>
internal sealed class ReindexedNode<T>(Node<T> source, Func<long, long> sizeOf, Func<long, long, long> origin)
    : IndexedNode<T>(source.Extent.IsExact ? Extent.Exactly(sizeOf(source.Count)) : source.Extent, source.Depth.Deeper, source.Traits)
{
    public override long ListSizes => source.ListSizes;

    public override T ValueAt(long index) => source.ValueAt(origin(source.Count, index));

    public override Thunk<T> At(long index) => source.At(origin(source.Count, index));

    protected override long CountNow() => sizeOf(source.Count);
}
