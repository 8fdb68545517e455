using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>A stream that is defined by its element at each index.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class IndexedNode<T>(Extent extent, Depth depth = default, Traits traits = Traits.InMemory)
    : Node<T>(extent, depth, traits, depth.Shares ? default : Shape.Of(Kind.Indexed))
{
    public override Stepper<T> Open() => new IndexStepper<T>(this, Length, Extent.IsResizable);

    public override bool Push(Sink<T> sink, long skip)
    {
        if (!Extent.IsExact || Depth.Shares)
        {
            return base.Push(sink, skip);
        }

        for (var index = skip; index < Extent.Size; index++)
        {
            if (!sink.Accept(ValueAt(index)))
            {
                return false;
            }
        }

        return true;
    }
}
