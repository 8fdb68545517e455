namespace Streams;

/// <summary>
/// The positions of a traversal that have been counted, and whose elements will all be forced later, or never. Unlike a
/// <see cref="Replay{T}"/> it takes an element only to move past it, so one that is forced where it stands needs no thunk.
/// </summary>
internal sealed class Backlog<T>(Stepper<T> input) : ITraversal, IDisposable
{
    private readonly GroupBuffer<T> taken = new(long.MaxValue, first: 4);
    private long counted;
    private bool ended;

    public bool IsNeeded => input.IsNeeded;

    public Loan? Loan => input.Loan;

    /// <summary>Whether there is a position at an index, which is at most the number counted.</summary>
    public bool Has(long index) => index < counted || (!ended && input.HasNext());

    /// <summary>How many positions there are, up to <paramref name="count"/>.</summary>
    public long CountUpTo(long count)
    {
        while (counted < count && !ended)
        {
            Take();
            ended = !input.AdvanceIfAny();
            counted += ended ? 0 : 1;
        }

        return Math.Min(counted, count);
    }

    /// <summary>What has been counted and then the rest, as a stream to traverse once in place of this.</summary>
    public Node<T> Whole(Traits traits)
    {
        Take();
        return ConcatNode<T>.Of(taken.Snapshot(), new OpenerNode<T>(Extent.Unknown, default, () => input, traits));
    }

    /// <summary>Forces each element in turn, reading on as need be. A failure of one leaves the positions as they are.</summary>
    public IEnumerable<T> Elements()
    {
        for (var index = 0; CountUpTo(index + 1L) > index; index++)
        {
            yield return index < taken.Count ? taken.ValueAt(index) : input.Current;
        }
    }

    public void Pin() => input.Pin();

    public void Dispose() => input.Dispose();

    private void Take()
    {
        if (taken.Count < counted)
        {
            taken.Add(input.DelayedCurrent);
        }
    }
}
