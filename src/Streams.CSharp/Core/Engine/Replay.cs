using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Reads a stepper on demand and keeps its elements, unforced, for an operator that goes back over them.</summary>
internal sealed class Replay<T>(Stepper<T> input, bool isReady = false) : ITraversal, IDisposable
{
    private readonly GroupBuffer<T> seen = new(long.MaxValue, first: 8);
    private bool ended;

    public bool IsNeeded => input.IsNeeded;

    public Loan? Loan => input.Loan;

    public Thunk<T> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => seen[index];
    }

    /// <summary>Whether there is a position at <paramref name="index"/>, reading up to it if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int index) => index < seen.Count || (!ended && Read(index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ValueAt(int index) => seen.ValueAt(index);

    public void Pin() => input.Pin();

    public void Dispose() => input.Dispose();

    private bool Read(int index) => !(ended = !seen.Fill(input, isReady, index + 1L));
}

/// <summary>A stream of elements that were taken from another without being forced.</summary>
internal sealed class ThunksNode<T>(Thunk<T>[] elements) : IndexedNode<T>(Extent.Exactly(elements.Length))
{
    public override T ValueAt(long index) => elements[index].Value;

    public override Thunk<T> At(long index, Trail? trail) => elements[index];
}
