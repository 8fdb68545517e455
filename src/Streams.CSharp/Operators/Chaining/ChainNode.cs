using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A stream that only rearranges others end to end. However such streams are nested, one
/// <see cref="ChainStepper{T}"/> unfolds them all on a stack of its own.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class ChainNode<T>(Extent extent, Depth depth, Traits traits = Traits.None, Shape shape = default)
    : Node<T>(extent, depth, traits, shape)
{
    public override Stepper<T> Open() => new ChainStepper<T>(this);

    /// <summary>Tells <paramref name="chain"/> what to do later, and gives the stream to go on with now, if any.</summary>
    public abstract Node<T>? Expand(ChainStepper<T> chain);
}

internal sealed class DeferNode<T>(Func<IEnumerable<T>> create, string operation, Extent? extent = null)
    : ChainNode<T>(extent ?? Extent.Unknown, Depth.Dynamic)
{
    public override Node<T> Expand(ChainStepper<T> chain) => Input.Returned(create(), operation);
}

internal sealed class UsingNode<TResource, T>(Func<TResource> open, Func<TResource, IEnumerable<T>> use, Extent extent)
    : ChainNode<T>(extent, Depth.Dynamic)
    where TResource : IDisposable?
{
    public override Node<T> Expand(ChainStepper<T> chain)
    {
        var resource = open();
        if (resource is not null)
        {
            chain.CloseAfter(resource);
        }

        return Input.Returned(use(resource), nameof(Source.Using));
    }
}
