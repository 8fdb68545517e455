using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Runs an action on each element. An asynchronous one, with or without a token, is awaited before the next starts.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    /// <example><code>
    /// var sum = 0;
    /// await Source.Of(1, 2).AsAsyncStream().ForEachAsync(x => sum += x);
    /// sum // 3
    /// </code></example>
    public static Task ForEachAsync<T>(this IAsyncStream<T> source, Action<T> action, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(action);
        return AsyncNode.RunAsync(source, input => DrainAsync(input, action), cancellationToken).AsTask();
    }

    /// <inheritdoc cref="ForEachAsync{T}(IAsyncStream{T}, Action{T}, CancellationToken)"/>
    [OverloadResolutionPriority(1)]
    public static Task ForEachAsync<T>(this IAsyncStream<T> source, Func<T, ValueTask> action, CancellationToken cancellationToken = default)
    {
        // Without this form, such a lambda would pass for an Action, and nothing would await it.
        ArgumentNullException.ThrowIfNull(action);
        return source.ForEachAsync(element => action(element).AsTask(), cancellationToken);
    }

    /// <inheritdoc cref="ForEachAsync{T}(IAsyncStream{T}, Action{T}, CancellationToken)"/>
    [OverloadResolutionPriority(2)]
    public static Task ForEachAsync<T>(this IAsyncStream<T> source, Func<T, Task> action, CancellationToken cancellationToken = default) =>
        source.ForEachAsync(action, degree: 1, cancellationToken);

    /// <inheritdoc cref="ForEachAsync{T}(IAsyncStream{T}, Action{T}, CancellationToken)"/>
    [OverloadResolutionPriority(3)]
    public static Task ForEachAsync<T>(
        this IAsyncStream<T> source, Func<T, CancellationToken, Task> action, CancellationToken cancellationToken = default) =>
        source.ForEachAsync(action, degree: 1, cancellationToken);

    /// <summary>
    /// Computes up to <paramref name="degree"/> elements at once, and runs an asynchronous action on each. The first call that fails
    /// cancels the others, and its failure is thrown when they have ended. If the source fails, the calls under way finish first.
    /// </summary>
    /// <remarks>Forces everything. Memory: the elements under way. Endless input: runs until it is cancelled.</remarks>
    /// <example><code>
    /// var sum = 0;
    /// await Source.Of(1, 2, 3).AsAsyncStream().ForEachAsync(async (x, token) => Interlocked.Add(ref sum, x), degree: 2);
    /// sum // 6
    /// </code></example>
    [OverloadResolutionPriority(1)]
    public static Task ForEachAsync<T>(
        this IAsyncStream<T> source, Func<T, CancellationToken, Task> action, int degree, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(action);
        var calls = source.MapAsync(async (element, token) =>
        {
            await (action(element, token) ?? throw Returned.NullTask(nameof(ForEachAsync))).ConfigureAwait(false);
            return true;
        });
        return (degree == 1 ? calls : calls.ConcurrentUnordered(degree)).ForEachAsync(static _ => { }, cancellationToken);
    }

    /// <inheritdoc cref="ForEachAsync{T}(IAsyncStream{T}, Func{T, CancellationToken, Task}, int, CancellationToken)"/>
    public static Task ForEachAsync<T>(this IAsyncStream<T> source, Func<T, Task> action, int degree, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(action);
        return source.ForEachAsync((element, _) => action(element), degree, cancellationToken);
    }

    private static async ValueTask<bool> DrainAsync<T>(AsyncStepper<T> input, Action<T> action)
    {
        while (await input.NextAsync().ConfigureAwait(false))
        {
            action(input.Value);
        }

        return true;
    }
}
