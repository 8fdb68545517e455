namespace Streams;

/// <summary>The protocol for a stepper whose elements are computed by the time that their positions are known.</summary>
internal abstract class StrictStepper<T>(IDisposable input) : LookAheadStepper<T>
{
    protected sealed override IDisposable Input => input;

    public override T Pull(out bool found)
    {
        if (!IsIdle)
        {
            return base.Pull(out found);
        }

        return (found = Produce(out var value)) ? value : End(out found);
    }

    /// <summary>Computes the next element.</summary>
    protected abstract bool Produce(out T value);

    protected sealed override bool Step(out Thunk<T> element)
    {
        var found = Produce(out var value);
        element = Thunk.Of(value);
        return found;
    }

    protected override void Close() => input.Dispose();
}
