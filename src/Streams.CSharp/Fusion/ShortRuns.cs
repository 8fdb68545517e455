namespace Streams;

// A filter and a map over a short array take less time than allocating their steppers, so their nodes run the loop themselves.

internal abstract partial class Node<T>
{
    /// <summary>Feeds the whole stream to the sink if that needs no steppers, and says whether it did.</summary>
    public virtual bool TryShortRun<TSink>(ref TSink sink)
        where TSink : struct, ISink<T> => false;

    /// <summary>Runs the loop if this is a short array, or a filter over one.</summary>
    internal bool TryShortRun<TSink, TResult>(Func<T, TResult> selector, ref TSink sink)
        where TSink : struct, ISink<TResult>
    {
        var filter = this as FilterNode<T>;
        if ((filter?.source ?? this) is not ArrayNode<T> { Items: var items } || items.Length > Tiers.FirstRation)
        {
            return false;
        }

        var (predicate, local) = (filter?.predicate, sink);
        foreach (var element in items)
        {
            if ((predicate is null || predicate(element)) && !local.Accept(selector(element)))
            {
                break;
            }
        }

        sink = local;
        return true;
    }
}

internal sealed partial class MapNode<TSource, T>
{
    public override bool TryShortRun<TSink>(ref TSink sink) => source.TryShortRun(selector, ref sink);
}
