using System.Runtime.InteropServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The positions in a random order, which each traversal draws anew from <paramref name="random"/>, or from
    /// <c>Random.Shared</c>. <c>Memoize</c> keeps one order.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Shuffle(new Random(1)).Sort() // [1, 2, 3]</code></example>
    public static IStream<T> Shuffle<T>(this IStream<T> source, Random? random = null)
    {
        var node = Node.Of(source).Bounded();
        return Walk.Over(node, node.Extent.Cut, input => Steps(input, random ?? Random.Shared));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, Random random)
        {
            var all = new List<Thunk<T>>();
            while (input.AdvanceIfAny())
            {
                all.Add(input.DelayedCurrent);
            }

            random.Shuffle(CollectionsMarshal.AsSpan(all));
            foreach (var element in all)
            {
                yield return element;
            }
        }
    }
}
