namespace Streams;

/// <summary>Some positions of a seekable stream, each at most once, and in order if they share elements. It can seek too.</summary>
/// <param name="source">The stream, which is endless only if the result is.</param>
/// <param name="sizeOf">The size of the result, from the size of the source.</param>
/// <param name="origin">The index in the source, from the size of the source and the index in the result.</param>
/// <param name="needsEnd">Whether the positions are counted from the end, so that a source too long to count is an error.</param>
internal sealed class ReindexedNode<T>(Node<T> source, Func<long, long> sizeOf, Func<long, long, long> origin, bool needsEnd = false)
    : IndexedNode<T>(source.Extent.Resized(sizeOf), source.Depth.Deeper, source.Traits)
{
    public override long ListSizes => source.ListSizes;

    private long SourceSize => needsEnd ? source.Count : source.Length;

    public override T ValueAt(long index) => source.ValueAt(origin(SourceSize, index));

    public override Thunk<T> At(long index, Trail? trail) => source.At(origin(SourceSize, index), trail);

    protected override long CountNow() => SourceSize is < long.MaxValue and var size ? sizeOf(size) : long.MaxValue;
}
