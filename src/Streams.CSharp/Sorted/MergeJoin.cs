namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Pairs the elements with equal keys, in one pass over two inputs that ascend by those keys. The order is checked as
    /// by <c>AsSorted</c>, and each key is computed once. The left varies slowest.
    /// </summary>
    /// <remarks>Forces everything. Memory: the right elements of one key. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "bb").MergeJoin([2, 2, 3], s => s.Length, n => n) // [(bb, 2), (bb, 2)]</code></example>
    public static IStream<(T Left, TOther Right)> MergeJoin<T, TOther, TKey>(
        this IStream<T> source,
        IEnumerable<TOther> other,
        Func<T, TKey> leftKey,
        Func<TOther, TKey> rightKey,
        IComparer<TKey>? comparer = null) =>
        source.MergeJoin(other, leftKey, rightKey, JoinKind.Inner, comparer).Map(static pair => (pair.Left.Value, pair.Right.Value));

    /// <summary>A merge join that can also keep the elements with no partner, which it pairs with nothing.</summary>
    /// <remarks>Forces everything. Memory: the right elements of one key. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "bb").MergeJoin([2, 3], s => s.Length, n => n, JoinKind.Left) // [(Some(a), None), (Some(bb), Some(2))]</code></example>
    public static IStream<(Maybe<T> Left, Maybe<TOther> Right)> MergeJoin<T, TOther, TKey>(
        this IStream<T> source,
        IEnumerable<TOther> other,
        Func<T, TKey> leftKey,
        Func<TOther, TKey> rightKey,
        JoinKind kind,
        IComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(leftKey);
        ArgumentNullException.ThrowIfNull(rightKey);
        var left = Node.Of(source.Map(x => (leftKey(x), x)));
        var right = Node.Of(Input.Of(other).Map(x => (rightKey(x), x)));
        var (leftExtent, rightExtent, order) = (left.Extent.Unsized, right.Extent.Unsized, Ordering.OrDefault(comparer));
        var extent = kind switch
        {
            JoinKind.Inner => leftExtent.Plus(rightExtent).Cut,
            JoinKind.Left => leftExtent.Plus(rightExtent.Cut),
            JoinKind.Full => leftExtent.Plus(rightExtent),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "MergeJoin takes JoinKind.Inner, Left or Full."),
        };
        return Walk.Over(left, right, extent, (lefts, rights) =>
            Join(new JoinSide<TKey, T>(lefts, leftExtent, order, "left"),
                new JoinSide<TKey, TOther>(rights, rightExtent, order, "right"), kind, order));
    }

    private static IEnumerator<Thunk<(Maybe<T> Left, Maybe<TOther> Right)>> Join<TKey, T, TOther>(
        JoinSide<TKey, T> left, JoinSide<TKey, TOther> right, JoinKind kind, IComparer<TKey> comparer)
    {
        var partners = new List<Maybe<TOther>>();
        while (left.HasHead ? right.HasHead || kind != JoinKind.Inner : kind == JoinKind.Full && right.HasHead)
        {
            var order = !left.HasHead ? 1 : !right.HasHead ? -1 : comparer.Compare(left.Key, right.Key);
            if (order != 0)
            {
                var lone = order < 0 ? (left.Take(), Maybe.None<TOther>()) : (Maybe.None<T>(), right.Take());
                if (kind == JoinKind.Full || (kind == JoinKind.Left && order < 0))
                {
                    yield return Thunk.Of(lone);
                }

                continue;
            }

            // The first left element meets its partners as they are read, so even an endless run of one key gives pairs.
            var (key, first) = (left.Key, left.Take());
            do
            {
                partners.Add(right.Take());
                yield return Thunk.Of((first, partners[^1]));
            }
            while (right.IsAt(key));

            while (left.IsAt(key))
            {
                var next = left.Take();
                foreach (var partner in partners)
                {
                    yield return Thunk.Of((next, partner));
                }
            }

            partners.Clear();
        }

        left.CheckRest();
        right.CheckRest();
    }

    /// <summary>One input of a join. Its head is read when it is first asked about.</summary>
    private sealed class JoinSide<TKey, T>(Stepper<(TKey Key, T Value)> input, Extent extent, IComparer<TKey> comparer, string name)
        : OrderCheck<(TKey Key, T Value)>(
            input,
            extent.IsFinite,
            Comparer<(TKey Key, T Value)>.Create((a, b) => comparer.Compare(a.Key, b.Key)),
            $"MergeJoin: the key of the {name} input",
            static row => row.Key)
    {
        private (TKey Key, T Value) head;
        private bool? hasHead;

        public bool HasHead => hasHead ??= Read(out head);

        public TKey Key => head.Key;

        public bool IsAt(TKey key) => HasHead && comparer.Compare(Key, key) == 0;

        public Maybe<T> Take()
        {
            hasHead = null;
            return Maybe.Some(head.Value);
        }
    }
}

/// <summary>Which elements with no partner a join keeps.</summary>
public enum JoinKind
{
    /// <summary>None.</summary>
    Inner,

    /// <summary>Those of the left input.</summary>
    Left,

    /// <summary>Those of both inputs.</summary>
    Full,
}
