using System.Runtime.ExceptionServices;

namespace Streams;

internal static class Closing
{
    /// <summary>Disposes every item in order, even if some throw, and then throws the first failure.</summary>
    public static async ValueTask AllAsync(params IAsyncDisposable?[] items)
    {
        ExceptionDispatchInfo? first = null;
        foreach (var item in items.OfType<IAsyncDisposable>())
        {
            try
            {
                await item.DisposeAsync().ConfigureAwait(false);
            }
            catch (Exception error)
            {
                first ??= Failure.Capture(error);
            }
        }

        first?.Throw();
    }
}
