using System.Runtime.CompilerServices;

namespace Streams.Linq;

internal static class HashJoin
{
    public static HashJoin<TLeft, TRight, TKey> Of<TLeft, TRight, TKey>(
        Node<TLeft> left,
        Func<TLeft, TKey> leftKey,
        Node<TRight> right,
        Func<TRight, TKey> rightKey,
        IEqualityComparer<TKey>? comparer,
        [CallerMemberName] string operation = "") => new(left, leftKey, right.Bounded(operation), rightKey, comparer);
}

/// <summary>The kinds of join in which the left side streams, and each traversal files the right side when it first needs it.</summary>
internal sealed class HashJoin<TLeft, TRight, TKey>(
    Node<TLeft> left, Func<TLeft, TKey> leftKey, Node<TRight> right, Func<TRight, TKey> rightKey, IEqualityComparer<TKey>? comparer)
{
    public Node<TResult> Matched<TResult>(Func<TLeft, TRight, TResult> combine) => Joined(left.Extent.Cut, (all, table) =>
        all.TakeWhile(table.HasAny).SelectMany<TLeft, TRight, TResult>(table.MatchesOf, combine));

    public Node<TResult> Left<TResult>(Func<TLeft, TRight?, TResult> combine) => Joined(left.Extent.Unsized, (all, table) =>
        all.SelectMany<TLeft, TRight?, TResult>(table.MatchesOrDefault, combine));

    // Results may be read on any thread, so the table is filled by a thunk.
    public Node<TResult> Grouped<TResult>(Func<TLeft, IEnumerable<TRight>, TResult> combine) => Joined(left.Extent.Unsized, (all, table) =>
    {
        var filled = Thunk.Delay(table.Filled);
        return all.Map(element => combine(element, filled.Value.MatchesOf(element)));
    });

    public Node<TResult> Full<TResult>(Func<TLeft?, TRight?, TResult> combine) => Joined(left.Extent.Cut, (all, table) =>
        all.SelectMany<TLeft, TRight?, TResult>(table.NotingMatches(), combine)
            .Concat(Source.Defer(table.Unmatched).Map(element => combine(default, element))));

    private Node<TResult> Joined<TResult>(Extent extent, Func<Node<TLeft>, Table, IStream<TResult>> join) =>
        Fresh.Over(left, extent, all => join(all, new(leftKey, right, rightKey, comparer)));

    /// <summary>One traversal's view of the right side.</summary>
    private sealed class Table(Func<TLeft, TKey> leftKey, Node<TRight> right, Func<TRight, TKey> rightKey, IEqualityComparer<TKey>? comparer)
    {
        private static readonly TRight?[] OneDefault = [default];

        private Buckets<TKey, TRight>? buckets;

        // For a full join: the right side in order with its keys, and the buckets that have been matched.
        private List<(TRight Element, TKey Key)>? keyed;
        private HashSet<TRight?[]>? matched;

        private Buckets<TKey, TRight> Buckets => buckets ?? Fill();

        public Table Filled()
        {
            Fill();
            return this;
        }

        public bool HasAny(TLeft _) => Buckets.Count > 0;

        public TRight[] MatchesOf(TLeft element) => Buckets[leftKey(element)];

        public TRight?[] MatchesOrDefault(TLeft element) => MatchesOf(element) is [_, ..] matches ? matches : OneDefault;

        public Func<TLeft, TRight?[]> NotingMatches()
        {
            (keyed, matched) = ([], []);
            return element =>
            {
                var matches = MatchesOrDefault(element);
                matched.Add(matches);
                return matches;
            };
        }

        public IEnumerable<TRight> Unmatched()
        {
            var all = Buckets;
            return keyed!.AsStream().Filter(row => row.Key is null || !matched!.Contains(all[row.Key])).Map(static row => row.Element);
        }

        private Buckets<TKey, TRight> Fill() =>
            buckets = Buckets<TKey, TRight>.Of(right.Entered(), keyed is null ? rightKey : NoteKey, comparer, skipsNull: true);

        private TKey NoteKey(TRight element)
        {
            keyed!.Add((element, rightKey(element)));
            return keyed[^1].Key;
        }
    }
}
