using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Runs the traversals that force all that they pass.</summary>
internal static class Bulk
{
    /// <summary>A source of unknown length offers its rest to compiled code after each stretch of this many elements.</summary>
    public static int Stretch { get; set; } = 1 << 14;

    /// <summary>Whether a traversal may run from the nodes: there is stack for it, and nothing that its frames would keep alive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanPush<T>(Node<T> source) => !source.Depth.IsMemoized && StackGuard.HasRoom;

    /// <summary>Feeds one traversal to a sink in the first tier, and closes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Push<T>(Node<T> source, Sink<T> sink) => CanPush(source) ? source.Push(sink, 0) : Step(source, sink);

    /// <summary>Feeds an open traversal to a sink, and closes it.</summary>
    public static bool Step<T>(Stepper<T> input, Sink<T> sink)
    {
        using (input)
        {
            return input.PushRest(sink);
        }
    }

    /// <summary>Unlike the frames of a push, a stepper keeps no node alive, and so no memoized position.</summary>
    private static bool Step<T>(Node<T> source, Sink<T> sink)
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.Call((source, sink), static call => Step(call.source.Open(), call.sink));
        }

        var input = source.Open();
        source = null!;
        return Step(input, sink);
    }
}
