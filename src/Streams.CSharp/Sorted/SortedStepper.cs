namespace Streams;

/// <summary>A traversal of a sorted stream. Sorted operators move their inputs by the methods here, never as thriters.</summary>
internal abstract class SortedStepper<T>(params IDisposable[] inputs) : LookAheadStepper<T>
{
    private T head = default!;
    private bool restChecked;

    /// <summary>The element that <see cref="MoveHead"/> reached.</summary>
    public virtual T Head => head;

    public override bool IsNeeded => base.IsNeeded || Array.Exists(inputs, static input => input is ITraversal { IsNeeded: true });

    public override void Pin()
    {
        if (!IsPinned)
        {
            base.Pin();
            Array.ForEach(inputs, static input => (input as ITraversal)?.Pin());
        }
    }

    /// <summary>Gives the next element. It is not called again after false or a failure.</summary>
    public abstract bool Read(out T value);

    /// <summary><see cref="Read"/> for a caller that may only compare the element, which then need not be made.</summary>
    public virtual bool MoveHead() => Read(out head);

    public virtual int CompareHeads(SortedStepper<T> other, IComparer<T> comparer) => comparer.Compare(Head, other.Head);

    /// <summary>
    /// Says that no more will be read, and has every finite source under this stepper checked to its end. Disorder in
    /// the unread part would have made the result wrong.
    /// </summary>
    public virtual void CheckRest()
    {
        if (!restChecked)
        {
            restChecked = true;
            foreach (var input in inputs)
            {
                (input as SortedStepper<T>)?.CheckRest();
            }
        }
    }

    protected sealed override bool Step(out Thunk<T> element)
    {
        var found = Read(out var value);
        element = Thunk.Of(value);
        return found;
    }

    public sealed override T Pull(out bool found)
    {
        if (!IsIdle)
        {
            return base.Pull(out found);
        }

        return (found = Read(out var value)) ? value : End(out found);
    }

    protected override void Close() => Failure.DisposeAll(inputs);
}

/// <summary>Checks the stack before each call into a deep sorted stream.</summary>
internal sealed class GuardedSortedStepper<T>(SortedStepper<T> inner) : SortedStepper<T>
{
    public override bool Read(out T value) =>
        StackGuard.Call(inner, static input => input.Read(out var next) ? Maybe.Some(next) : default).TryGetValue(out value!);

    public override void CheckRest() => StackGuard.Call(inner, static input =>
    {
        input.CheckRest();
        return true;
    });

    protected override void Close() => StackGuard.Dispose(inner);
}
