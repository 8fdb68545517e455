namespace Streams;

/// <summary>A traversal by index.</summary>
internal sealed class IndexStepper<T>(Node<T> node, long length, bool readsLists) : LazyStepper<T>
{
    private readonly Trail? trail = node.NewTrail();
    private readonly long listSizes = readsLists ? node.ListSizes : 0;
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

    public override T Pull(out bool found) => (found = HasNext()) ? ValueAt(next++) : default!;

    protected override T Compute()
    {
        CheckLists();
        return ValueAt(next - 1);
    }

    protected override Thunk<T> Suspend()
    {
        CheckLists();
        return node.At(next - 1, trail);
    }

    private T ValueAt(long index) => trail is null ? node.ValueAt(index) : node.At(index, trail).Value;

    private void CheckLists()
    {
        if (readsLists)
        {
            Errors.ThrowIfResized(node.ListSizes != listSizes);
        }
    }
}
