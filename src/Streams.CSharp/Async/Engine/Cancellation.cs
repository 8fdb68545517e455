namespace Streams;

/// <summary>Passes cancellation on.</summary>
internal static class Cancellation
{
    /// <summary>Links a source to a token. Unlike the framework's links, a chain of these may be of any length.</summary>
    public static CancellationTokenRegistration Link(CancellationTokenSource source, CancellationToken token) =>
        token.UnsafeRegister(static source => Cancel((CancellationTokenSource)source!), source);

    public static void Cancel(CancellationTokenSource source)
    {
        if (AsyncStack.HasRoom)
        {
            source.Cancel();
        }
        else
        {
            _ = CancelFromPoolAsync(source);
        }

        static async Task CancelFromPoolAsync(CancellationTokenSource source) =>
            await source.CancelAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Cancels some work and waits for its end, even if a callback of the token throws.</summary>
    public static async ValueTask CancelAndWaitAsync(CancellationTokenSource source, Task work)
    {
        try
        {
            Cancel(source);
        }
        finally
        {
            await work.ConfigureAwait(false);
        }
    }
}
