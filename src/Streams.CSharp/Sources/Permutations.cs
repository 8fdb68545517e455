namespace Streams;

public static partial class Source
{
    /// <summary>
    /// Every order of the items, lexicographic by position. It seeks, so one row is found without making the others. Each traversal
    /// reads the items once.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the items. Endless input: refused.</remarks>
    /// <example><code>Source.Permutations(Source.Enumerate(0, 9)).Get(999_999).JoinStrings("") // 2783915460</code></example>
    public static IStream<IStream<T>> Permutations<T>(IEnumerable<T> items) => Arranged(Input.Of(items).Bounded(), Permutation.Rule);

    /// <summary>
    /// Every choice of <paramref name="size"/> items, lexicographic by position. It seeks, like <c>Permutations</c>. If there are fewer
    /// items, it is empty.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the items. Endless input: refused.</remarks>
    /// <example><code>Source.Combinations(Source.Enumerate(1, 49), 6).Last() // [44, 45, 46, 47, 48, 49]</code></example>
    public static IStream<IStream<T>> Combinations<T>(IEnumerable<T> items, int size)
    {
        var node = Input.Of(items).Bounded();
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        return Arranged(node, new Combination(size));
    }

    private static Node<IStream<T>> Arranged<T>(Node<T> items, Arrangement rule) =>
        items.Extent.CanSeek ? new ArrangedNode<T>(items, rule) : new ReadFirstNode<T>(items, all => new ArrangedNode<T>(all, rule));

    private sealed class ArrangedNode<T>(Node<T> items, Arrangement rule)
        : IndexedNode<IStream<T>>(ExtentOf(items.Extent, rule), items.Depth.Deeper.Sharing, items.Traits | Traits.Ready)
    {
        // The count takes a loop, and a reader from the end asks for it at each row.
        private Tuple<long, long>? counted;

        public override long ListSizes => items.Extent.IsResizable ? items.ListSizes : 0;

        public override IStream<T> ValueAt(long index) => At(index, null).Value;

        public override Thunk<IStream<T>> At(long index, Trail? trail) =>
            Thunk.Of<IStream<T>>((trail ?? new()).Keep((items, rule), static (by, inner) => new Rows(by.items, by.rule, inner)).At(index));

        protected override long CountNow()
        {
            var (size, known) = (items.Count, counted);
            return (known?.Item1 == size ? known : counted = new(size, rule.Count(size))).Item2;
        }

        // A count that does not fit stays at its ceiling, as that of a list may. The rows below that can still be reached.
        private static Extent ExtentOf(Extent items, Arrangement rule) =>
            items.IsExact && rule.Count(items.Size) is < long.MaxValue and var count ? Extent.Exactly(count) : Extent.Resizable;

        /// <summary>One traversal's rows. The row after the last one made is found from it.</summary>
        private sealed class Rows(Node<T> items, Arrangement rule, Trail trail)
        {
            private readonly Shelf<T> shelf = trail.InAnyOrder.ShelfFor(items, 0);
            private long[]? positions;
            private long index;

            public Node<T> At(long wanted)
            {
                if (positions is not null && wanted == index + 1)
                {
                    rule.Advance(positions, shelf.Length);
                }
                else
                {
                    positions = rule.Find(wanted, shelf.Length);
                }

                index = wanted;
                var row = new GroupBuffer<T>(positions.Length, positions.Length);
                foreach (var position in positions)
                {
                    row.Add(shelf[position]);
                }

                return row.Snapshot();
            }
        }
    }

    /// <summary>Rows made of items that cannot seek, which each traversal reads first. The last rows are still sought.</summary>
    private sealed class ReadFirstNode<T>(Node<T> items, Func<Node<T>, Node<IStream<T>>> rows)
        : ChainNode<IStream<T>>(items.Extent.Cut, items.Depth.Max(Depth.Dynamic).Deeper)
    {
        public override Node<IStream<T>> Expand(ChainStepper<IStream<T>> chain)
        {
            var held = Held<T>.Read(items.Entered(), staysOpen: false);
            chain.CloseAfter(held);
            return rows(new ThunksNode<T>([.. Enumerable.Range(0, held.Count).Select(i => held[i])]));
        }

        public override Node<IStream<T>> ForLast(long count) => new ReadFirstNode<T>(items, all => Node.Of(rows(all).TakeLast(count)));

        public override Node<IStream<T>> Rearrange(Rearrangement rearrangement, bool staysOpen) =>
            new ReadFirstNode<T>(items, all => Node.Of(rows(all)).Rearrange(rearrangement, staysOpen));
    }
}
