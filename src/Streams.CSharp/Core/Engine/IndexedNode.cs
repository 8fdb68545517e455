namespace Streams;

/// <summary>A seekable stream that is defined by its element at each index.</summary>
internal abstract class IndexedNode<T>(Extent extent, Depth depth = default) : Node<T>(extent, depth)
{
    public override Stepper<T> Open() => new IndexStepper<T>(this, Count);
}

internal partial class IndexStepper<T>(Node<T> node, long size) : LazyStepper<T>
{
    internal readonly Node<T> node = node;
    internal readonly long size = size;
    internal long next;

    // Where Pull stops. It is short of the size only while a bulk loop has paused this source.
    internal long limit = size;

    private readonly bool resizable = node.Extent.IsResizable;

    public sealed override bool HasNext() =>
        resizable && node.Count != size ? throw Errors.Resized()
        : next < limit || (next == long.MaxValue && !node.Extent.IsExact ? throw Errors.TooFar() : false);

    public sealed override bool TryAdvance()
    {
        var found = HasNext();
        next += found ? 1 : 0;
        return Moved(found);
    }

    public sealed override long Skip(long count)
    {
        var passed = count > 0 && HasNext() ? Math.Min(count, limit - next) : 0;
        next += passed;
        Moved(false);
        return passed;
    }

    protected sealed override T Compute() => node.ValueAt(next - 1);

    protected sealed override Thunk<T> Suspend() => node.At(next - 1);

    protected override bool Pull(out T value)
    {
        var found = HasNext();
        value = found ? node.ValueAt(next++) : default!;
        return found;
    }
}
