using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>Keeps exceptions so that they can be thrown again with their original stack trace.</summary>
/// <remarks>
/// Code that may be nested deeply records a failure from an exception filter or cleans up in a finally block. It never
/// catches and rethrows: a rethrow runs on top of the stack of the first throw, so thousands of them overflow it.
/// </remarks>
internal static class Failure
{
    // One capture an exception. Capturing again at each of n levels would copy a growing trace n times.
    private static readonly ConditionalWeakTable<Exception, ExceptionDispatchInfo> Captured = [];

    public static ExceptionDispatchInfo Capture(Exception error) => Captured.GetValue(error, ExceptionDispatchInfo.Capture);

    /// <summary>Running out of stack says where an element was forced, not what it is, so it is never kept.</summary>
    public static bool IsOutcome(Exception error) => error is not InsufficientExecutionStackException;

    /// <summary>
    /// An exception filter that notes the failure and lets it pass. A filter runs before the finally blocks below it, whose own
    /// exception may replace this one and be handled. So a caller whose work then returns must clear the slot.
    /// </summary>
    public static bool Record(Exception error, ref ExceptionDispatchInfo? slot)
    {
        slot = Capture(error);
        return false;
    }

    /// <summary>Disposes every item in order, even if some throw, and then throws the first failure.</summary>
    public static void DisposeAll(IEnumerable<IDisposable?> items)
    {
        ExceptionDispatchInfo? first = null;
        foreach (var item in items)
        {
            try
            {
                StackGuard.Dispose(item);
            }
            catch (Exception error)
            {
                first ??= Capture(error);
            }
        }

        first?.Throw();
    }
}
