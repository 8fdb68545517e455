namespace Streams;

/// <summary>The protocol for a stepper whose elements are computed by the time that their positions are known.</summary>
internal abstract class StrictStepper<T>(IDisposable input) : LookAheadStepper<T>
{
    /// <summary>Computes the next element.</summary>
    protected abstract bool Produce(out T value);

    protected sealed override bool Step(out Thunk<T> element)
    {
        var found = Produce(out var value);
        element = Thunk.Of(value);
        return found;
    }

    protected override void Close() => input.Dispose();

    protected override bool Pull(out T value) => IsIdle ? Produce(out value) || End(out value) : base.Pull(out value);
}
