namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Leaves out the positions from <paramref name="begin"/> up to <paramref name="end"/>, which is excluded. A short
    /// stream is no error.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(0, 5).DropSlice(1, 4) // [0, 4, 5]</code></example>
    public static IStream<T> DropSlice<T>(this IStream<T> source, long begin, long end)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(begin);
        ArgumentOutOfRangeException.ThrowIfLessThan(end, begin);
        return Splice(Node.Of(source), begin, end - begin, ArrayNode<T>.Empty);
    }

    /// <summary>
    /// Inserts <paramref name="others"/> at <paramref name="index"/>, or at the end if the stream is shorter. They are
    /// opened when they are reached.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 4).InsertAll(1, [2, 3]) // [1, 2, 3, 4]</code></example>
    public static IStream<T> InsertAll<T>(this IStream<T> source, long index, IEnumerable<T> others)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return Splice(Node.Of(source), index, 0, Input.Of(others));
    }

    /// <summary>Puts <paramref name="inserted"/> in the place of the <paramref name="removed"/> positions at an index.</summary>
    private static Node<T> Splice<T>(Node<T> source, long index, long removed, Node<T> inserted)
    {
        var extent = source.Extent.Plus(inserted.Extent).Unsized;
        return Walk.Over(source, inserted, extent, (input, added) => Steps(input, added, index, removed));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, Stepper<T> added, long index, long removed)
        {
            for (; index > 0 && input.AdvanceIfAny(); index--)
            {
                yield return input.DelayedCurrent;
            }

            while (added.AdvanceIfAny())
            {
                yield return added.DelayedCurrent;
            }

            if (removed > 0 && input.HasNext())
            {
                input.Skip(removed);
            }

            while (input.AdvanceIfAny())
            {
                yield return input.DelayedCurrent;
            }
        }
    }
}
