using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// Keeps deep recursion from killing the process. When the caller's stack runs low, the work continues on one
/// thread with a large stack while the caller waits; when that runs low too, it throws.
/// </summary>
internal static class StackGuard
{
    private const int SpareStackBytes = 32 * 1024 * 1024;

    [ThreadStatic]
    private static int standsInFor;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Identifies the logical thread: a spare thread answers as the thread that waits for it.</summary>
    public static int Evaluator => standsInFor is var id and not 0 ? id : Environment.CurrentManagedThreadId;

    /// <summary>Calls <paramref name="work"/> where there is stack for it.</summary>
    public static TResult Call<TState, TResult>(TState state, Func<TState, TResult> work) =>
        HasRoom ? work(state) : standsInFor == 0 ? OnSpareThread(state, work) : throw TooDeep();

    /// <summary>Disposes <paramref name="resource"/> however deep the stack is, since closing must not fail.</summary>
    public static void Dispose(IDisposable? resource)
    {
        if (HasRoom || resource is null)
        {
            resource?.Dispose();
            return;
        }

        OnSpareThread(resource, static r =>
        {
            r.Dispose();
            return true;
        });
    }

    /// <summary>Moves an enumerator where there is stack for it.</summary>
    public static bool MoveNext(IEnumerator enumerator) => Call(enumerator, static deep => deep.MoveNext());

    private static InsufficientExecutionStackException TooDeep() =>
        new("Streams or thunks are nested too deeply. Flatten the nesting, or define a self-referring stream with Source.Recursive.");

    private static TResult OnSpareThread<TState, TResult>(TState state, Func<TState, TResult> work)
    {
        var evaluator = Evaluator;
        TResult result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, SpareStackBytes) { IsBackground = true, Name = "Streams deep evaluation" };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Run()
        {
            standsInFor = evaluator;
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
}
