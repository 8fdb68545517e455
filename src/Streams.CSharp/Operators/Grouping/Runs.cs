namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Groups runs of neighbours: an element joins the one before it if <paramref name="test"/> of the two, in that order,
    /// passes, or without a test if they are equal. A group is given once its end has been found.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: one group. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 4, 5, 7).GroupAdjacent((a, b) => b == a + 1) // [[1, 2], [4, 5], [7]]</code></example>
    public static IStream<IStream<T>> GroupAdjacent<T>(this IStream<T> source, Func<T, T, bool>? test = null)
    {
        var node = Node.Of(source);
        return Walk.Over(node, node.Extent.Unsized, input => Steps(input, test ?? EqualityComparer<T>.Default.Equals));

        static IEnumerator<Thunk<IStream<T>>> Steps(Stepper<T> input, Func<T, T, bool> joins)
        {
            var run = new List<T>();
            while (input.Next(out var element))
            {
                if (run.Count > 0 && !joins(run[^1], element))
                {
                    yield return HandOver(run);
                }

                run.Add(element);
            }

            if (run.Count > 0)
            {
                yield return HandOver(run);
            }
        }
    }

    /// <summary>Groups runs of neighbours that have equal keys, each beside the key of its first element.</summary>
    /// <remarks>Forces what it tests. Memory: one group. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b", "cc", "d").GroupAdjacentOn(s => s.Length) // [(1, [a, b]), (2, [cc]), (1, [d])]</code></example>
    public static IStream<(TKey Key, IStream<T> Elements)> GroupAdjacentOn<T, TKey>(
        this IStream<T> source, Func<T, TKey> key, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        var equality = comparer ?? EqualityComparer<TKey>.Default;
        return source.Clone(key)
            .GroupAdjacent((a, b) => equality.Equals(a.Result, b.Result))
            .Map(static run => (run.Head().Result, run.Map(static keyed => keyed.Value)));
    }

    /// <summary>
    /// The groups between the elements that pass a test, which are left out. Each such separator ends a group, even an
    /// empty one; what follows the last is a group unless it is empty.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: one group. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 0, 0, 3, 0).Split(x => x == 0) // [[1, 2], [], [3]]</code></example>
    public static IStream<IStream<T>> Split<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(predicate);
        return Walk.Over(node, node.Extent.Unsized, input => Steps(input, predicate));

        static IEnumerator<Thunk<IStream<T>>> Steps(Stepper<T> input, Func<T, bool> separates)
        {
            var part = new List<T>();
            while (input.Next(out var element))
            {
                if (separates(element))
                {
                    yield return HandOver(part);
                }
                else
                {
                    part.Add(element);
                }
            }

            if (part.Count > 0)
            {
                yield return HandOver(part);
            }
        }
    }

    /// <summary>Copies the elements into a group of their own, and clears the list for the next.</summary>
    private static Thunk<IStream<T>> HandOver<T>(List<T> elements)
    {
        var group = new ArrayNode<T>([.. elements]);
        elements.Clear();
        return Thunk.Of<IStream<T>>(group);
    }
}
