using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>What a terminal does with each element. It is a struct, so that the loop is specialised for it.</summary>
internal interface ISink<in T>
{
    /// <summary>Takes an element, and says whether to go on.</summary>
    bool Accept(T element);
}

/// <summary>A sink that never stops, and calls a user's function which compiled code can call in its place.</summary>
internal interface ICallingSink
{
    Delegate Function { get; }
}

/// <summary>The loop behind every terminal that forces all that it passes.</summary>
internal static class Bulk
{
    /// <summary>Feeds one traversal to <paramref name="sink"/>, closes it, and gives the sink as it ended.</summary>
    public static TSink Drain<T, TSink>(this Node<T> source, TSink sink)
        where TSink : struct, ISink<T>
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.Call((source, sink), static call => call.source.Drain(call.sink));
        }

        if (source.TryShortRun(ref sink))
        {
            return sink;
        }

        using var input = source.Open();
        return Run(input, sink);
    }

    /// <summary>Steps in rations, and between them asks whether compiled code should do the rest.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TSink Run<T, TSink>(Stepper<T> input, TSink sink)
        where TSink : struct, ISink<T>
    {
        for (var ration = Tiers.FirstRation; ; ration = Tiers.NextRation(ration))
        {
            // The source is rationed as well as the results, since a filter may read a great deal and give nothing.
            var rationed = input.Ration(ration);

            // A copy goes by reference, so that the sink itself can stay in registers.
            var copy = sink;
            if (!input.FeedWindow(ref copy))
            {
                return copy;
            }

            sink = copy;
            var left = ration;
            for (; left > 0 && input.Next(out var element); left--)
            {
                if (!sink.Accept(element))
                {
                    return sink;
                }
            }

            if (rationed?.Lift() != true && left > 0)
            {
                return sink;
            }

            if (Tiers.Loop(input, sink, ration, out var operands) is { } rest)
            {
                return rest(operands, sink);
            }
        }
    }
}

internal sealed partial class StreamEnumerator<T>
{
    private int ration = Tiers.FirstRation;

    partial void Begin() => countdown = ration;

    partial void Promote()
    {
        faster = Tiers.Step(input, ration, out operands);
        countdown = ration = Tiers.NextRation(ration);
    }
}
