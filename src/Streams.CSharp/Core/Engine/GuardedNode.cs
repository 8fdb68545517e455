namespace Streams;

/// <summary>Checks the stack before each call into a deep stream, and changes nothing else.</summary>
internal sealed class GuardedNode<T>(Node<T> inner) : Node<T>(inner.Extent, inner.Depth.Guarded, inner.Traits)
{
    public override long ListSizes => StackGuard.Call(inner, static node => node.ListSizes);

    public override bool IsEndless => StackGuard.Call(inner, static node => node.IsEndless);

    public override bool? KnownEmpty => StackGuard.Call(inner, static node => node.KnownEmpty);

    public override Stepper<T> Open() => new GuardedStepper<T>(StackGuard.Call(inner, static node => node.Open()));

    public override T ValueAt(long index) => StackGuard.Call((inner, index), static call => call.inner.ValueAt(call.index));

    public override Thunk<T> At(long index, Trail? trail) =>
        StackGuard.Call((inner, index, trail), static call => call.inner.At(call.index, call.trail));

    public override bool IsEmpty() => StackGuard.Call(inner, static node => node.IsEmpty());

    public override Maybe<T> TryGet(long index) => StackGuard.Call((inner, index), static call => call.inner.TryGet(call.index));

    protected override long CountNow() => StackGuard.Call(inner, static node => node.Length);
}

internal sealed class GuardedStepper<T>(Stepper<T> inner) : Stepper<T>
{
    public override T Current => StackGuard.Call(inner, static input => input.Current);

    public override Thunk<T> DelayedCurrent => StackGuard.Call(inner, static input => input.DelayedCurrent);

    public override bool IsNeeded => StackGuard.Call(inner, static input => input.IsNeeded);

    protected override Loan? FoundLoan => StackGuard.Call(inner, static input => input.Loan);

    public override void Pin() => StackGuard.Call(inner, static input =>
    {
        input.Pin();
        return true;
    });

    public override bool HasNext() => StackGuard.Call(inner, static input => input.HasNext());

    public override bool TryAdvance() => StackGuard.Call(inner, static input => input.TryAdvance());

    public override long Skip(long count) => StackGuard.Call((inner, count), static call => call.inner.Skip(call.count));

    public override void Dispose() => StackGuard.Dispose(inner);

    public override T Pull(out bool found)
    {
        if (StackGuard.HasRoom)
        {
            return inner.Pull(out found);
        }

        (found, var value) = StackGuard.Call(inner, static input => (input.Next(out var next), next));
        return value;
    }
}
