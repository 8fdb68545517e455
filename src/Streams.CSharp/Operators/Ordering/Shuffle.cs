namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The positions in a random order, which each traversal draws anew from <paramref name="random"/>, or from
    /// <c>Random.Shared</c>. <c>Memoize</c> keeps one order. Over a stream that can seek, a following <c>Take(k)</c> holds only
    /// k positions.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Shuffle(new Random(1)).Sort() // [1, 2, 3]</code></example>
    public static IStream<T> Shuffle<T>(this IStream<T> source, Random? random = null) =>
        Node.Of(source).Bounded().Rearrange(new Shuffling(random ?? Random.Shared), staysOpen: false);

    private sealed class Shuffling(Random random) : Rearrangement
    {
        public override Node<T> Apply<T>(Node<T> source, bool staysOpen) => new ShuffleNode<T>(source, random, staysOpen, long.MaxValue);
    }

    /// <summary>Swaps each position in turn with a random one that is no earlier, so the first few are settled by as many draws.</summary>
    private sealed class ShuffleNode<T>(Node<T> source, Random random, bool staysOpen, long wanted) : GatheringNode<T, T>(source, source.Traits)
    {
        /// <summary>
        /// Up to this size, a caller's generator makes the draws of a whole shuffle however few positions are wanted, so that a
        /// <c>Take</c> does not change what a seeded program draws next. Beyond it that would take seconds.
        /// </summary>
        private const int AlwaysDrawn = 100_000_000;

        public override Node<T> ForFirst(long count) => count < wanted ? new ShuffleNode<T>(Source, random, staysOpen, count) : this;

        public override Held<T> Gather(long skip)
        {
            if (Source.Extent.CanSeek && Source.Count is var size && wanted < size / 4)
            {
                return Sample(size);
            }

            var held = Held<T>.Read(Source, staysOpen);
            for (var i = 0; i < held.Count - 1; i++)
            {
                held.Swap(i, random.Next(i, held.Count));
            }

            return held;
        }

        public override GatheringNode<T, T> Over(Node<T> other) => new ShuffleNode<T>(other, random, staysOpen, wanted);

        /// <summary>The same swaps, made on indices, of which only those that have moved are kept.</summary>
        private Held<T> Sample(long size)
        {
            var (held, moved, trail) = (new Held<T>(new(wanted)), new Dictionary<long, long>(), Source.NewTrail()?.InAnyOrder);
            for (var i = 0L; i < wanted; i++)
            {
                var other = size <= int.MaxValue ? random.Next((int)i, (int)size) : random.NextInt64(i, size);
                held.Add(Source.At(moved.GetValueOrDefault(other, other), trail));
                moved[other] = moved.GetValueOrDefault(i, i);
            }

            for (var i = wanted; random != Random.Shared && size <= AlwaysDrawn && i < size - 1; i++)
            {
                random.Next((int)i, (int)size);
            }

            return held;
        }
    }
}
