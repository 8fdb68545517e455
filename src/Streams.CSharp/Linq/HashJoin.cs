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
    private bool IsRightKept { get; init; }

    /// <summary>Whether the right side must stay open after it is filed, for elements such as chunks that are unforced inside.</summary>
    private bool NeedsRight => !right.IsInMemory && !IsRightKept && Unforced<TRight>.AreLikely;

    public Node<TResult> Matched<TResult>(Func<TLeft, TRight, TResult> combine) =>
        NeedsRight ? KeepingRight(left.Extent.Cut, combine, static (join, by) => join.Matched(by))
        : new JoinNode<TResult>(left, left.Extent.Cut, NewTable(), combine, keepsUnmatched: false);

    public Node<TResult> Left<TResult>(Func<TLeft, TRight?, TResult> combine) =>
        NeedsRight ? KeepingRight(left.Extent.Unsized, combine, static (join, by) => join.Left(by))
        : new JoinNode<TResult>(left, left.Extent.Unsized, NewTable(), combine, keepsUnmatched: true);

    public Node<TResult> Grouped<TResult>(Func<TLeft, IEnumerable<TRight>, TResult> combine) =>
        NeedsRight ? KeepingRight(left.Extent.Unsized, combine, static (join, by) => join.Grouped(by))
        : Fresh.Over(left, left.Extent.Unsized, all =>
        {
            // Results may be read on any thread, so the table is filled by a thunk.
            var table = Thunk.Delay(NewTable().Filled);
            return all.Map(element => combine(element, table.Value.MatchesOf(element)));
        });

    public Node<TResult> Full<TResult>(Func<TLeft?, TRight?, TResult> combine) =>
        NeedsRight ? KeepingRight(left.Extent.Cut, combine, static (join, by) => join.Full(by))
        : Fresh.Over(left, left.Extent.Cut, all =>
        {
            var table = NewTable();
            var unmatched = Source.Defer(table.Unmatched).Map(element => combine(default, element));
            return all.SelectMany<TLeft, TRight?, TResult>(table.NotingMatches(), combine).Concat(unmatched);
        });

    private Node<TResult> KeepingRight<TFunction, TResult>(
        Extent extent, TFunction combine, Func<HashJoin<TLeft, TRight, TKey>, TFunction, Node<TResult>> join) =>
        SharedPass<TRight>.Use(right, extent, pass => join(new(left, leftKey, pass.Cached, rightKey, comparer) { IsRightKept = true }, combine));

    private Table NewTable() => new(leftKey, right, rightKey, comparer);

    /// <param name="source">The left side.</param>
    /// <param name="extent">That of the result.</param>
    /// <param name="blank">A table that is never filled, for each traversal to copy.</param>
    /// <param name="combine">Makes a result.</param>
    /// <param name="keepsUnmatched">Whether a left element with no match is joined to the default.</param>
    private sealed class JoinNode<TResult>(Node<TLeft> source, Extent extent, Table blank, Func<TLeft, TRight, TResult> combine, bool keepsUnmatched)
        : StageNode<TLeft, TResult>(source, extent, source.Depth.Max(Depth.Dynamic).Deeper.Deeper, Traits.None, default)
    {
        public override Stepper<TResult> Open()
        {
            var table = blank.Copy();
            var rows = keepsUnmatched ? Source : Source.TakeWhile(table.HasAny);
            return Node.Of(rows.SelectMany<TLeft, TRight, TResult>(keepsUnmatched ? table.MatchesOrDefault : table.MatchesOf, combine)).Open();
        }

        public override bool Push(Sink<TResult> sink, long skip)
        {
            if (skip > 0)
            {
                return base.Push(sink, skip);
            }

            var joining = new JoinSink(blank.Copy(), combine, keepsUnmatched, sink);
            return (joining.TryAcceptRest(Source) ?? Source.Push(joining, 0)) || joining.HasEnded;
        }

        private sealed class JoinSink(Table table, Func<TLeft, TRight, TResult> combine, bool keepsUnmatched, Sink<TResult> next) : Sink<TLeft>
        {
            public bool HasEnded { get; private set; }

            public override bool Accept(TLeft element)
            {
                if (!keepsUnmatched && (HasEnded = !table.HasAny(element)))
                {
                    return false;
                }

                foreach (var match in keepsUnmatched ? table.MatchesOrDefault(element) : table.MatchesOf(element))
                {
                    if (!next.Accept(combine(element, match)))
                    {
                        return false;
                    }
                }

                return true;
            }
        }
    }

    /// <summary>One traversal's view of the right side.</summary>
    private sealed class Table(Func<TLeft, TKey> leftKey, Node<TRight> right, Func<TRight, TKey> rightKey, IEqualityComparer<TKey>? comparer)
    {
        private static readonly TRight[] OneDefault = [default!];

        private Buckets<TKey, TRight>? buckets;

        // For a full join: the right side in order with its keys, and the buckets that have been matched.
        private List<(TRight Element, TKey Key)>? keyed;
        private HashSet<TRight[]>? matched;

        private Buckets<TKey, TRight> Buckets => buckets ?? Fill();

        public Table Copy() => new(leftKey, right, rightKey, comparer);

        public Table Filled()
        {
            Fill();
            return this;
        }

        public bool HasAny(TLeft _) => Buckets.Count > 0;

        public TRight[] MatchesOf(TLeft element) => Buckets[leftKey(element)];

        public TRight[] MatchesOrDefault(TLeft element) => MatchesOf(element) is [_, ..] matches ? matches : OneDefault;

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
            buckets = Buckets<TKey, TRight>.Of(right.Entered(), keyed is null ? rightKey : NoteKey, comparer, isForJoin: true);

        private TKey NoteKey(TRight element)
        {
            keyed!.Add((element, rightKey(element)));
            return keyed[^1].Key;
        }
    }
}
