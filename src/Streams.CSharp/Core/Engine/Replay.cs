namespace Streams;

/// <summary>Reads a stepper on demand and keeps its elements, unforced, for an operator that goes back over them.</summary>
internal sealed class Replay<T>(Stepper<T> input)
{
    private readonly List<Thunk<T>> seen = [];

    public Thunk<T> this[int index] => seen[index];

    /// <summary>Whether there is a position at <paramref name="index"/>, reading up to it if need be.</summary>
    public bool Has(int index)
    {
        while (index >= seen.Count && input.TryAdvance())
        {
            seen.Add(input.DelayedCurrent);
        }

        return index < seen.Count;
    }
}

/// <summary>A stream of elements that were taken from another without being forced.</summary>
internal sealed class ThunksNode<T>(Thunk<T>[] elements) : IndexedNode<T>(Extent.Exactly(elements.Length))
{
    public override T ValueAt(long index) => elements[index].Value;

    public override Thunk<T> At(long index) => elements[index];
}
