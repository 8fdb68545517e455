namespace Streams;

/// <summary>
/// For an operator that can go by index, but is quicker from its start another way. A traversal that begins with a
/// <see cref="Skip"/> goes by index.
/// </summary>
internal sealed class SeekingStepper<T>(Stepper<T> fromStart, IndexStepper<T> byIndex) : Stepper<T>
{
    private Stepper<T>? chosen;

    public SeekingStepper(Stepper<T> fromStart, Node<T> node)
        : this(fromStart, new IndexStepper<T>(node, node.Length, node.Extent.IsResizable))
    {
    }

    public override T Current => Active.Current;

    public override Thunk<T> DelayedCurrent => Active.DelayedCurrent;

    protected override IDisposable Input => Active;

    private Stepper<T> Active => chosen ?? byIndex;

    public override bool HasNext() => Active.HasNext();

    public override bool TryAdvance() => (chosen ?? Start()).TryAdvance();

    public override T Pull(out bool found) => (chosen ?? Start()).Pull(out found);

    public override long Skip(long count) => count == 0 ? 0 : (chosen ??= byIndex).Skip(count);

    public override void Dispose() => fromStart.Dispose();

    private Stepper<T> Start() => chosen = fromStart;
}
