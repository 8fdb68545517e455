using System.Runtime.ExceptionServices;
using System.Runtime.Versioning;

namespace Streams;

/// <summary>A thread with a large stack, which stands in for a caller that has run low and that waits for it.</summary>
internal static class SpareThread
{
    public const string DisableSwitch = "Streams.DisableSpareThread";

    private const int StackBytes = 32 * 1024 * 1024;

    /// <summary>In a busy process, a wait for a type initializer looks like work, and is given up after this many seconds.</summary>
    private const int LongestInInitializer = 10;

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    [ThreadStatic]
    private static int logicalThread;

    [UnsupportedOSPlatformGuard("browser")]
    public static bool IsAllowed => !OperatingSystem.IsBrowser() && !(AppContext.TryGetSwitch(DisableSwitch, out var disabled) && disabled);

    public static bool IsCurrent => Evaluator != Environment.CurrentManagedThreadId;

    /// <summary>Identifies the logical thread: a spare thread answers as the thread that waits for it.</summary>
    public static int Evaluator => logicalThread is var id and not 0 ? id : logicalThread = Environment.CurrentManagedThreadId;

    [UnsupportedOSPlatform("browser")]
    public static TResult Run<TState, TResult>(TState state, Func<TState, TResult> work)
    {
        var evaluator = Evaluator;
        TResult result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(StandIn, StackBytes) { IsBackground = true, Name = "Streams deep evaluation" };
        thread.Start();
        var interruption = Await(thread);
        (failure ?? interruption)?.Throw();
        return result;

        void StandIn()
        {
            logicalThread = evaluator;
            try
            {
                result = work(state);
            }
            catch (Exception error)
            {
                failure = Failure.Capture(error);
            }
        }
    }

    /// <summary>An interruption is passed on, and the wait goes on, so that no work outlives the call.</summary>
    [UnsupportedOSPlatform("browser")]
    private static ExceptionDispatchInfo? Await(Thread thread)
    {
        for (ExceptionDispatchInfo? interruption = null; ;)
        {
            try
            {
                if (!thread.Join(Second) && TypeInitializer.IsRunning)
                {
                    AwaitUnlessStuck(thread);
                }

                thread.Join();
                return interruption;
            }
            catch (ThreadInterruptedException error)
            {
                interruption = Failure.Capture(error);
                thread.Interrupt();
            }
        }
    }

    /// <summary>A thread that waits for a type initializer counts as running, and uses no processor.</summary>
    [UnsupportedOSPlatform("browser")]
    private static void AwaitUnlessStuck(Thread thread)
    {
        for (var (seconds, used) = (0, Environment.CpuUsage.TotalTime); !thread.Join(Second); used = Environment.CpuUsage.TotalTime)
        {
            var isIdle = Environment.CpuUsage.TotalTime - used < Second / 20;
            seconds = thread.ThreadState.HasFlag(ThreadState.WaitSleepJoin) ? 0 : seconds + 1;
            if (seconds >= (isIdle ? 2 : LongestInInitializer))
            {
                throw new InsufficientExecutionStackException(
                    "Deeply nested streams or thunks went on to another thread, which cannot use a type that this thread is still "
                    + "initializing. Move the evaluation out of the static initializer, for example into a Lazy.");
            }
        }
    }
}
