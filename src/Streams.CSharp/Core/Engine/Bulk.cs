using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Runs the traversals that force all that they pass.</summary>
internal static class Bulk
{
    /// <summary>A source of unknown length offers its rest to compiled code after each stretch of this many elements.</summary>
    public static int Stretch { get; set; } = 1 << 14;

    /// <summary>Feeds one traversal to a terminal's sink, and closes it: by compiled code if there is some, else by pushing.</summary>
    /// <param name="source">The stream.</param>
    /// <param name="sink">The terminal.</param>
    /// <param name="function">Its <see cref="Sink{T}.Function"/>, which the caller has at hand.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TSink Drain<T, TSink>(this Node<T> source, TSink sink, Delegate? function = null)
        where TSink : Sink<T>
    {
        if (!StackGuard.HasRoom || source.Depth.IsMemoized)
        {
            Step(source, sink);
        }
        else if (Tiers.TryRun(source, sink, Shape.Of(typeof(TSink).TypeHandle, function)) is null)
        {
            source.Push(sink, 0);
        }

        return sink;
    }

    /// <summary>
    /// Pushes a stream that a traversal has come upon. Pushing nests a frame for each stage on top of those of the outer stream,
    /// so a stream that may go on to open others is stepped instead, behind a stack check.
    /// </summary>
    public static bool PushInner<T>(Node<T> inner, Sink<T> sink) =>
        inner.Depth.IsDynamic ? Step(new GuardedNode<T>(inner), sink)
        : !StackGuard.HasRoom || inner.Depth.IsMemoized ? Step(inner, sink)
        : inner.Push(sink, 0);

    /// <summary>Unlike the frames of a push, a stepper keeps no node alive, and so no memoized position.</summary>
    private static bool Step<T>(Node<T> source, Sink<T> sink)
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.Call((source, sink), static call => Step(call.source, call.sink));
        }

        using var input = source.Open();
        source = null!;
        return input.PushRest(sink);
    }
}
