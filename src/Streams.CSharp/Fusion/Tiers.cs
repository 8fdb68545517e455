using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The one door to compiled code. It finds the code for a pipeline, with no lock, reflection or allocation; and where there is
/// none, it adds up the work of that shape until compiling would pay.
/// </summary>
internal static class Tiers
{
    public const string DisableSwitch = "Streams.DisableCompilation";

    public const DynamicallyAccessedMemberTypes MembersThatCodeCalls =
        DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.PublicMethods;

    /// <summary>What starting a traversal counts as, in elements.</summary>
    private const int WorkOfStarting = 32;

    private const int HeatSlotBits = 10;

    // Each thread counts for itself, so that code which is never compiled writes to no shared memory. Shapes may share a slot.
    [ThreadStatic]
    private static int[]? heat;

    /// <summary>The elements after which a shape is compiled.</summary>
    public static int Threshold { get; set; } = 250_000;

    /// <summary>How many times as many the first shape in a process needs, since it pays for loading the compiler too.</summary>
    public static int FirstFactor { get; set; } = 12;

    /// <summary>Feeds a sink by compiled code and says whether it would go on; or gives null, having run nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool? TryRun<T>(Node<T> source, Sink<T> sink, Shape terminal)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || !source.Shape.IsFusible)
        {
            return null;
        }

        var shape = source.Shape.With(terminal);
        var outcome = Loops.Run(shape, source, sink);
        if (outcome == Outcome.Mismatch && Warm(shape, source, sink))
        {
            outcome = Loops.Run(shape, source, sink);
        }

        return outcome == Outcome.Mismatch ? null : outcome == Outcome.Ended;
    }

    /// <summary>Starts a traversal for <c>foreach</c>, if there is compiled code for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CompiledPull<T>? TryStart<T>(Node<T> source)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || !source.Shape.IsFusible)
        {
            return null;
        }

        var shape = source.Shape.With(Shape.Of(typeof(T).TypeHandle, function: null));
        var started = Loops.Start(shape, source);
        if (started is null && Warm(shape, source, sink: null))
        {
            started = Loops.Start(shape, source);
        }

        // A loop starts only on a node of exactly the type that it was compiled for.
        return Unsafe.As<CompiledPull<T>>(started);
    }

    /// <summary>Adds a traversal to a shape's heat, and says whether it has been compiled now.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Warm<T>(Shape shape, Node<T> source, Sink<T>? sink) => IsHot(shape, source.Reach) && Compile(shape, source, sink);

    private static bool IsHot(Shape shape, long reach)
    {
        var needed = Loops.IsEmpty ? Threshold * FirstFactor : Threshold;
        ref var slot = ref (heat ??= new int[1 << HeatSlotBits])[shape.Hash >> (32 - HeatSlotBits)];
        slot += WorkOfStarting + (int)Math.Min(reach, needed);
        if (slot < needed)
        {
            return false;
        }

        slot = 0;
        return !(AppContext.TryGetSwitch(DisableSwitch, out var disabled) && disabled);
    }

    // Asking the two for their types here is what tells a trimmer to keep the members of every node and sink.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Compile<T>(Shape shape, Node<T> source, Sink<T>? sink) =>
        RuntimeFeature.IsDynamicCodeCompiled && Compiler.TryCompile(shape, new(source, source.GetType()), sink is null ? null : new(sink, sink.GetType()));
}
