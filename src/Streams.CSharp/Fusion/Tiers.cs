using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Decides when a pipeline is compiled, and keeps the code. Elements are counted for each shape of pipeline, so one
/// long traversal and many short ones get there alike.
/// </summary>
internal static class Tiers
{
    public const string DisableSwitch = "Streams.DisableCompilation";

    private const int LongestRation = 1 << 16;
    private const int MostShapes = 512;

    // The keys name types and methods, none of them collectible, and hold no user object.
    private static readonly Dictionary<Shape, Entry> Shapes = [];
    private static long seenInProcess;
    private static long compiledRuns;
    private static long failures;

    /// <summary>A traversal this short ends before the search for its shape could pay off.</summary>
    public static int FirstRation { get; set; } = 128;

    /// <summary>The elements after which a shape is compiled. In a new process, stepping through them takes about as long as compiling.</summary>
    public static long Threshold { get; set; } = 150_000;

    public static long CompiledRuns => Interlocked.Read(ref compiledRuns);

    /// <summary>How many shapes the runtime refused to compile. They go on being stepped.</summary>
    public static long Failures => Interlocked.Read(ref failures);

    public static int ShapeCount => Shapes.Count;

    public static int NextRation(int ration) => Math.Min(4 * ration, LongestRation);

    /// <summary>Counts elements, and gives compiled code for the rest of the traversal if the shape is hot.</summary>
    public static Func<object?[], TSink, TSink>? Loop<T, TSink>(Stepper<T> input, TSink sink, int elements, out object?[] operands)
        where TSink : struct, ISink<T>
    {
        operands = [];
        return IsWorthAsking(elements) ? Find<T, Func<object?[], TSink, TSink>>(input, sink, elements, ref operands) : null;
    }

    /// <summary>Likewise, for code that takes one element at a time.</summary>
    public static Resume<T>? Step<T>(Stepper<T> input, int elements, out object?[] operands)
    {
        operands = [];
        return IsWorthAsking(elements) ? Find<T, Resume<T>>(input, null, elements, ref operands) : null;
    }

    /// <summary>A short program never gets past this, and so does not even look at its pipelines.</summary>
    private static bool IsWorthAsking(int elements) =>
        RuntimeFeature.IsDynamicCodeCompiled
        && (seenInProcess >= Threshold / 4 || (seenInProcess += elements) >= Threshold / 4)
        && !(AppContext.TryGetSwitch(DisableSwitch, out var disabled) && disabled);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TCode? Find<T, TCode>(Stepper<T> input, object? sink, int elements, ref object?[] operands)
        where TCode : Delegate
    {
        var plan = new Plan();
        var shape = new Shape(plan.Describe(input), typeof(TCode), sink is ICallingSink calling ? plan.Call(calling.Function) : null);
        if (plan.IsCollectible || typeof(TCode).IsCollectible || shape is { Last.Kind: StageKind.Opaque, SinkCall: null })
        {
            return null;
        }

        var entry = Heat(shape, elements, out var compilesNow);
        if (compilesNow)
        {
            entry.Code = Compile(shape, sink?.GetType());
        }

        if (entry.Code is not { } code)
        {
            return null;
        }

        Interlocked.Increment(ref compiledRuns);
        operands = plan.Operands();
        return (TCode)code;
    }

    /// <summary>Just one caller is told to compile. Other threads go on stepping meanwhile.</summary>
    private static Entry Heat(Shape shape, int elements, out bool compilesNow)
    {
        lock (Shapes)
        {
            if (!Shapes.TryGetValue(shape, out var entry))
            {
                if (Shapes.Count == MostShapes)
                {
                    // Those still in use earn their place again, which bounds the share of time spent compiling.
                    Shapes.Clear();
                }

                Shapes[shape] = entry = new();
            }

            compilesNow = entry.Elements < Threshold && (entry.Elements += elements) >= Threshold;
            return entry;
        }
    }

    private static Delegate? Compile(Shape shape, Type? sink)
    {
        try
        {
            return RuntimeFeature.IsDynamicCodeCompiled ? LoopCompiler.Compile(shape, sink) : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // No user code runs during compilation, so nothing is hidden but a lost speed-up.
            Interlocked.Increment(ref failures);
            return null;
        }
    }

    private sealed class Entry
    {
        public long Elements;
        public volatile Delegate? Code;
    }
}
