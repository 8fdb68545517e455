namespace Streams;

/// <summary>A sequence that can only be enumerated, so that reaching a position computes its element.</summary>
internal sealed class EnumerableNode<T>(IEnumerable<T> sequence, Extent extent) : Node<T>(extent, default)
{
    public override Stepper<T> Open() => new EnumeratorStepper<T>(sequence.GetEnumerator);
}

internal sealed class EnumeratorStepper<T>(Func<IEnumerator<T>> open) : LookAheadStepper<T>
{
    private IEnumerator<T>? enumerator;

    protected override bool Step(out Thunk<T> element)
    {
        var found = MoveNext();
        element = found ? Thunk.Of(enumerator!.Current) : default;
        return found;
    }

    protected override bool Pull(out T value)
    {
        if (!IsIdle)
        {
            return base.Pull(out value);
        }

        if (!MoveNext())
        {
            return End(out value);
        }

        value = enumerator!.Current;
        return true;
    }

    protected override void Close() => StackGuard.Dispose(enumerator);

    // The sequence may be an iterator over another stream, nested to a depth that cannot be counted.
    private bool MoveNext()
    {
        if (enumerator is null)
        {
            // Letting go of the sequence matters when it is the head of a lazy list.
            (enumerator, open) = (open(), null!);
        }

        return StackGuard.HasRoom ? enumerator.MoveNext() : StackGuard.Call(enumerator, static deep => deep.MoveNext());
    }
}
