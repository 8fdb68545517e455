namespace Streams.Linq;

/// <summary>Finds the last position, from the end wherever LINQ starts there, so that no function is called more often.</summary>
internal sealed class LastOnly : Rearrangement
{
    private static readonly LastOnly Instance = new();

    /// <summary>The stream of just the last position, if there is one.</summary>
    public static Node<T> Of<T>(Node<T> source) => source.Rearrange(Instance, staysOpen: false);

    /// <summary>The last element that passes a test, and whether there was any to test.</summary>
    public static (bool SawAny, Maybe<T> Found) Find<T>(Node<T> source, Func<T, bool> predicate)
    {
        var sawAny = false;
        var found = Search(source, element =>
        {
            sawAny = true;
            return predicate(element);
        });
        return (sawAny, found);
    }

    public override Node<T> Apply<T>(Node<T> source, bool staysOpen)
    {
        var fromEnd = source switch
        {
            ConcatNode<T> { Extent.CanSeek: false } both => Later(both.Right, staysOpen).Concat(Later(both.Left, staysOpen)),
            StreamExtensions.GatheredReverseNode<T> reversed => reversed.Source,
            IfEmptyNode<T> orDefault => orDefault.Over(Node.Of(orDefault.Source.Rearrange(this, staysOpen))),
            FilterNode<T> filter => Backwards(filter),
            _ => null,
        };
        return fromEnd is null ? new StreamExtensions.TakingLast(1).Apply(source.ForLast(1), staysOpen) : Node.Of(fromEnd.Take(1));
    }

    private static Maybe<T> Search<T>(Node<T> source, Func<T, bool> test) => source switch
    {
        { Extent.CanSeek: true } => source.Reverse().FindOrNone(test),
        ConcatNode<T> { Shape.IsFusible: true } both => Search(both.Right, test) is { HasValue: true } found ? found : Search(both.Left, test),
        LazySortNode<T> { Sort: { Limit: long.MaxValue } sort } => sort.Over(Node.Of(sort.Source.Filter(test))).LastOrNone(),
        _ => source.Filter(test).LastOrNone(),
    };

    /// <summary>Filters of plain values that can be read by index, from the end; or null for any other stream.</summary>
    private static IStream<T>? Backwards<T>(Node<T> source) => source switch
    {
        { Extent.CanSeek: true, IsReady: true } => source.Reverse(),
        FilterNode<T> filter => Backwards(filter.Source)?.Filter(filter.Function),
        _ => null,
    };

    private IStream<T> Later<T>(Node<T> part, bool staysOpen) => Source.Defer(() => part.Rearrange(this, staysOpen));
}
