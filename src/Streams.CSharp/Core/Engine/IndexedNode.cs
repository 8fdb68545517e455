using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>A stream that is defined by its element at each index.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class IndexedNode<T>(Extent extent, Depth depth = default, Traits traits = Traits.InMemory)
    : Node<T>(extent, depth, traits, Shape.Of(Kind.Indexed))
{
    /// <summary>How many positions a traversal that starts now has, or <see cref="long.MaxValue"/> if there are more.</summary>
    public virtual long Length => Count;

    public override Stepper<T> Open() => new IndexStepper(this);

    public override bool Push(Sink<T> sink, long skip)
    {
        if (!Extent.IsExact)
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

    /// <summary>For a traversal that has passed <see cref="Length"/> positions.</summary>
    public void CheckEnd(long length)
    {
        if (length == long.MaxValue && !Extent.IsExact)
        {
            throw Errors.TooFar();
        }
    }

    private sealed class IndexStepper(IndexedNode<T> node) : LazyStepper<T>
    {
        private readonly long length = node.Length;
        private readonly long listSizes = node.Extent.IsResizable ? node.ListSizes : 0;
        private long next;

        protected override bool HoldsUnforced => !node.IsReady && IsPending;

        public override bool HasNext()
        {
            CheckLists();
            if (next < length)
            {
                return true;
            }

            node.CheckEnd(length);
            return false;
        }

        public override bool TryAdvance()
        {
            var found = HasNext();
            next += found ? 1 : 0;
            return Moved(found);
        }

        public override long Skip(long count)
        {
            var passed = count > 0 && HasNext() ? Math.Min(count, length - next) : 0;
            next += passed;
            Moved(false);
            return passed;
        }

        public override T Pull(out bool found) => (found = HasNext()) ? node.ValueAt(next++) : default!;

        protected override T Compute()
        {
            CheckLists();
            return node.ValueAt(next - 1);
        }

        protected override Thunk<T> Suspend()
        {
            CheckLists();
            return node.At(next - 1);
        }

        private void CheckLists()
        {
            if (node.Extent.IsResizable)
            {
                Errors.ThrowIfResized(node.ListSizes != listSizes);
            }
        }
    }
}
