using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>An operator that is driven by one input.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class StageNode<TSource, T>(Node<TSource> source, Extent extent, Depth depth, Traits traits, Shape shape)
    : Node<T>(extent, depth, traits, shape)
{
    public Node<TSource> Source { get; } = source;

    /// <summary>Whether its elements are a function of those of its input, and not those elements themselves.</summary>
    public virtual bool IsMapping => false;

    public override long Reach => Source.Reach;

    public override long ListSizes => Source.ListSizes;
}

/// <summary>An operator that forces each element of its input, and has its own ready by the time that their positions are known.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class StrictNode<TSource, T>(Node<TSource> source, Extent extent, Shape shape)
    : StageNode<TSource, T>(source, extent, source.Depth.Deeper, source.Traits | Traits.Ready, shape)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override long Size() => CountSink<T>.Run(this);
}
