namespace Streams;

/// <summary>
/// What one traversal by index has fetched. Where several positions use one element, as neighbouring pairs do, this is what
/// has it computed once. It is a tree that grows as the nodes ask for it: an operator with two inputs gives each a branch.
/// </summary>
internal sealed class Trail(bool goesForward = true)
{
    private object? state;

    public Trail First => field ??= new(goesForward);

    public Trail Second => field ??= new(goesForward);

    /// <summary>For an input whose positions are not fetched in order, so that nothing can be let go.</summary>
    public Trail InAnyOrder => goesForward ? field ??= new(goesForward: false) : this;

    /// <summary>The elements of an operator's input, of which no position needs more than <paramref name="span"/> in a row.</summary>
    public Shelf<T> ShelfFor<T>(Node<T> input, long span) => (Shelf<T>)(state ??= new Shelf<T>(input, First, goesForward ? span : 0));

    /// <summary>What an operator keeps for the traversal, in place of a shelf.</summary>
    public TState Keep<TNode, TState>(TNode node, Func<TNode, Trail, TState> start)
        where TState : class => (TState)(state ??= start(node, First));
}

/// <summary>Fetches each element of a seekable stream once. It keeps those that may be needed again, which if the span is 0 is all.</summary>
internal sealed class Shelf<T>(Node<T> input, Trail trail, long span)
{
    /// <summary>In a longer span, the elements between those that are wanted are not fetched, unless the input needs them in order.</summary>
    private const int LongestFilled = 64;

    private GroupBuffer<T>? window;
    private long start;
    private Dictionary<long, Thunk<T>>? sparse;
    private long prunedAt = LongestFilled;

    /// <summary>The input's <see cref="Node{T}.Length"/>.</summary>
    public long Length { get; } = input.Length;

    public Thunk<T> this[long index] => At(index, index);

    /// <summary>An element, for a caller that needs none before <paramref name="oldest"/> again.</summary>
    public Thunk<T> At(long index, long oldest)
    {
        if (span > 0 && (span <= LongestFilled || input.Depth.Shares))
        {
            return Window(oldest, (int)(index - oldest) + 1)[(int)(index - oldest)];
        }

        sparse ??= [];
        if (span > 0 && sparse.Count >= prunedAt)
        {
            sparse = sparse.Where(entry => entry.Key >= oldest).ToDictionary();
            prunedAt = LongestFilled + (2L * sparse.Count);
        }

        return sparse.TryGetValue(index, out var known) ? known : sparse[index] = input.At(index, trail);
    }

    /// <summary>The elements from an index on: <paramref name="count"/> of them, or more if an earlier window reached further.</summary>
    public GroupBuffer<T> Window(long from, int count)
    {
        // With room for two windows, the overlap is copied once in every span of steps or so.
        var group = span > 0 ? window ??= new((2 * span) + 32) : new(count, count);
        group.Drop(from < start ? group.Count : (int)Math.Min(from - start, group.Count));
        start = from;
        while (group.Count < count)
        {
            var index = checked(from + group.Count);
            group.Add(span > 0 ? input.At(index, trail) : this[index]);
        }

        return group;
    }
}
