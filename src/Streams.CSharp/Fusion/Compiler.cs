using System.Diagnostics.CodeAnalysis;

namespace Streams;

/// <summary>Compiles hot pipelines, one at a time. A thread that finds another at work goes on without compiled code.</summary>
[RequiresDynamicCode("Emits IL.")]
internal static class Compiler
{
    /// <summary>Pipelines that share a hash and differ in a type each get code of their own, up to this many.</summary>
    private const int MostForAShape = 8;

    /// <summary>A recursive <c>FlatMap</c> meets a new kind of inner stream inside each one that it has learned.</summary>
    private const int MostVersions = 8;

    private static readonly Dictionary<Shape, int> Attempts = [];
    private static int busy;

    /// <summary>Code cannot be unloaded, so after this many classes no more are made.</summary>
    public static int MostClasses { get; set; } = 4_000;

    public static int Classes { get; private set; }

    /// <summary>Why the runtime last refused a class. The pipeline goes on in the first tier.</summary>
    public static Exception? LastFailure { get; private set; }

    /// <summary>Lets a test add IL at the start of each method.</summary>
    public static Action<Emitter>? Prologue { get; set; }

    public static bool TryCompile(Shape shape, Sample source, Consumer consumer) => Exclusively(() =>
    {
        var (plan, attempts) = (new Plan(shape, source, consumer), Attempts.GetValueOrDefault(shape));
        if (!plan.IsWorthCompiling || attempts == MostForAShape)
        {
            return false;
        }

        Attempts[shape] = attempts + 1;
        Install(plan);
        return true;
    });

    /// <summary>Lets a test start afresh.</summary>
    public static void Reset()
    {
        Attempts.Clear();
        Loops.Clear();
    }

    /// <summary>
    /// What compiled code calls with an inner sequence that it has no code for, and its node. For the first that is a stream, the
    /// pipeline is compiled again with such code, for later traversals.
    /// </summary>
    public static Action<object, object> Learner(Plan plan, FlatMapStage stage)
    {
        var (version, isSpent) = (plan.Version, plan.Version >= MostVersions);
        return (sequence, node) =>
        {
            if (!isSpent && plan.Version == version && sequence == node)
            {
                Learn(node);
            }
        };

        void Learn(object node) => Exclusively(() =>
        {
            isSpent = true;
            if (plan.Version == version && stage.TryLearn(plan.Planner, new(node)))
            {
                Install(plan);
            }

            return true;
        });
    }

    private static void Install(Plan plan)
    {
        Classes++;
        plan.Version++;
        var loop = LoopWriter.Write(plan, $"CompiledPipeline{Classes}");
        Loops.Add(loop, replaced: plan.Loop);
        plan.Loop = loop;
    }

    private static bool Exclusively(Func<bool> compile)
    {
        if (Classes >= MostClasses || !StackGuard.HasRoom || Interlocked.Exchange(ref busy, 1) != 0)
        {
            return false;
        }

        try
        {
            return compile();
        }
        catch (Exception error) when (error is not (OutOfMemoryException or ThreadInterruptedException))
        {
            // No user code runs during compilation, so nothing is hidden but a lost speed-up.
            LastFailure = error;
            return false;
        }
        finally
        {
            Volatile.Write(ref busy, 0);
        }
    }
}
