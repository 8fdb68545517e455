namespace Streams;

// The first tier's direct loop: a map, with or without a filter before it, over an array. Nodes run it for a short array,
// which takes less time than allocating steppers would, and steppers run it over a window.

internal static class ArrayLoop
{
    /// <summary>Gives false if the sink stopped.</summary>
    public static bool Feed<T, TResult, TSink>(ReadOnlySpan<T> items, Func<T, bool>? predicate, Func<T, TResult> selector, ref TSink sink)
        where TSink : struct, ISink<TResult>
    {
        var (local, going) = (sink, true);
        for (var i = 0; going && i < items.Length; i++)
        {
            var element = items[i];
            going = (predicate is not null && !predicate(element)) || local.Accept(selector(element));
        }

        sink = local;
        return going;
    }
}

internal abstract partial class Node<T>
{
    /// <summary>Feeds the whole stream to the sink if that needs no steppers, and says whether it did.</summary>
    public virtual bool TryShortRun<TSink>(ref TSink sink)
        where TSink : struct, ISink<T> => false;
}

internal sealed partial class MapNode<TSource, T>
{
    public override bool TryShortRun<TSink>(ref TSink sink)
    {
        var filter = source as FilterNode<TSource>;
        if ((filter?.source ?? source) is not ArrayNode<TSource> { Items: var items } || items.Length > Tiers.FirstRation)
        {
            return false;
        }

        ArrayLoop.Feed(items, filter?.predicate, selector, ref sink);
        return true;
    }
}

internal abstract partial class Stepper<T>
{
    /// <summary>Feeds the sink from the window of this stepper's source, if it can. It gives false if the sink stopped.</summary>
    public virtual bool FeedWindow<TSink>(ref TSink sink)
        where TSink : struct, ISink<T> => true;

    /// <summary>Empties the window. For a filter it is that of its input, and the filter's test is yet to be applied.</summary>
    public virtual ReadOnlySpan<T> TakeWindow(out Func<T, bool>? test)
    {
        test = null;
        var window = InWindow ? new ReadOnlySpan<T>(items, index, end - index) : default;
        index += window.Length;
        return window;
    }
}

internal sealed partial class FilterStepper<T>
{
    public override ReadOnlySpan<T> TakeWindow(out Func<T, bool>? test)
    {
        var window = IsIdle && input.InWindow ? input.TakeWindow(out _) : default;
        test = predicate;
        return window;
    }
}

internal sealed partial class MapStepper<TSource, T>
{
    public override bool FeedWindow<TSink>(ref TSink sink) => ArrayLoop.Feed(input.TakeWindow(out var test), test, selector, ref sink);
}
