namespace Streams;

/// <summary>
/// Measures nodes that read two lists. Their sizes cannot be kept, since a list may change. But the two sides may share nodes,
/// and asking each side in turn would then take exponential time, so one question is put to one node only once.
/// </summary>
internal static class Recount
{
    // Below this, asking twice is quicker than looking up.
    private const int DeepFrom = 4;

    [ThreadStatic]
    private static Dictionary<(object Node, Delegate Measure), long>? answers;

    public static long Of<TNode, TLeft, TRight>(TNode node, Node<TLeft> left, Node<TRight> right, Func<TNode, long> measure)
        where TNode : class => IsDeep(left) && IsDeep(right) ? Once(node, measure) : measure(node);

    private static bool IsDeep<T>(Node<T> side) => side.Extent.IsResizable && side.Depth.Levels >= DeepFrom;

    private static long Once<TNode>(TNode node, Func<TNode, long> measure)
        where TNode : class
    {
        var outer = answers;
        var known = answers ??= [];
        try
        {
            return known.TryGetValue((node, measure), out var answer) ? answer : known[(node, measure)] = measure(node);
        }
        finally
        {
            answers = outer;
        }
    }
}
