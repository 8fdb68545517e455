using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>What takes the elements of a compiled loop. The default stands for <c>foreach</c>.</summary>
/// <param name="Type">The class of a <see cref="Terminal{T, TState}"/>, or of any other sink.</param>
/// <param name="Function">A terminal's function.</param>
/// <param name="Sink">The sink itself, unless it is a terminal.</param>
internal readonly record struct Consumer(Type Type, Delegate? Function, object? Sink = null);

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

    /// <summary>Runs a traversal by compiled code and says whether its consumer would go on; or gives null, having run nothing.</summary>
    /// <param name="source">The stream.</param>
    /// <param name="consumer">What takes its elements.</param>
    /// <param name="state">The state of a terminal, whose type follows from the consumer's.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool? TryRun<T>(Node<T> source, Consumer consumer, ref byte state)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || !source.Shape.IsFusible)
        {
            return null;
        }

        var (shape, operand) = (source.Shape.With(Shape.Of(consumer.Type, consumer.Function)), consumer.Sink ?? consumer.Function);
        var outcome = Loops.Run(shape, source, consumer.Type, operand, ref state);
        if (outcome == Outcome.Mismatch && Warm(shape, source, consumer))
        {
            outcome = Loops.Run(shape, source, consumer.Type, operand, ref state);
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

        var shape = source.Shape.With(Shape.Of(typeof(T), function: null));
        var started = Loops.Start(shape, source);
        if (started is null && Warm(shape, source, consumer: default))
        {
            started = Loops.Start(shape, source);
        }

        // A loop starts only on a node of exactly the type that it was compiled for.
        return Unsafe.As<CompiledPull<T>>(started);
    }

    /// <summary>Adds a traversal to a shape's heat, and says whether it has been compiled now.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Warm<T>(Shape shape, Node<T> source, Consumer consumer) => IsHot(shape, source.Reach) && Compile(shape, source, consumer);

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

    // Asking a node for its type here is what tells a trimmer to keep the members of every kind.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Compile<T>(Shape shape, Node<T> source, Consumer consumer) =>
        RuntimeFeature.IsDynamicCodeCompiled && Compiler.TryCompile(shape, new(source, source.GetType()), consumer);
}
