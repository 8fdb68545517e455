using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Keeps deep recursion from killing the process: work that finds its stack low goes on from the thread pool, and no thread waits.
/// </summary>
/// <remarks>
/// Answers that come later nest too, on their way back, and a failure nests far more, since each await runs on top of the throw
/// before it. So the places that check on the way down check again after an await, and pass a failure on from an empty stack.
/// </remarks>
internal static class AsyncStack
{
    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Await this to go on where there is stack.</summary>
    public static ConfiguredTaskAwaitable Room() =>
        Task.CompletedTask.ConfigureAwait(HasRoom ? ConfigureAwaitOptions.None : ConfigureAwaitOptions.ForceYielding);

    /// <summary>Await this to leave the caller's thread and context.</summary>
    public static ConfiguredTaskAwaitable Pool() => Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);

    /// <summary>Throws from an empty stack, and with the first trace: one that grew at each level would be copied at each.</summary>
    public static async ValueTask<TResult> RethrowAsync<TResult>(Exception error)
    {
        var failure = Failure.Capture(error);
        await Pool();
        failure.Throw();
        return default;
    }
}
