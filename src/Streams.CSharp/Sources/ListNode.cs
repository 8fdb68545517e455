using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>A plain <see cref="List{T}"/>, which is read with no interface calls.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class ListNode<T>(List<T> list) : Node<T>(Extent.Resizable, default, Traits.Plain, Shape.Of(Kind.List))
{
    public List<T> Items => list;

    public override long Reach => list.Count;

    public override long ListSizes => list.Count;

    public override Stepper<T> Open() => new ListStepper<T>(list);

    public override bool Push(Sink<T> sink, long skip) => sink.AcceptAll(new(list, skip));

    public override T ValueAt(long index) => list[(int)index];

    protected override bool TryFindSpan(out ReadOnlySpan<T> span)
    {
        span = CollectionsMarshal.AsSpan(list);
        return true;
    }

    protected override long CountNow() => list.Count;
}

internal sealed class ListStepper<T>(List<T> list) : LazyStepper<T>
{
    private readonly int size = list.Count;
    private int next;

    protected override bool HoldsUnforced => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool HasNext()
    {
        Errors.ThrowIfResized(list.Count != size);
        return next < size;
    }

    public override bool TryAdvance()
    {
        var found = HasNext();
        next += found ? 1 : 0;
        return Moved(found);
    }

    public override long Skip(long count)
    {
        var passed = count > 0 && HasNext() ? (int)Math.Min(count, size - next) : 0;
        next += passed;
        Moved(false);
        return passed;
    }

    public override T Pull(out bool found) => (found = HasNext()) ? list[next++] : default!;

    protected override T Compute()
    {
        Errors.ThrowIfResized(list.Count != size);
        return list[next - 1];
    }

    protected override Thunk<T> Suspend() => Thunk.Of(Compute());
}
