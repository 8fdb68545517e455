using System.Runtime.CompilerServices;

namespace Streams;

public static partial class Source
{
    /// <summary>
    /// Grows an async stream from a state, such as the cursor of a paged API: <paramref name="step"/> gives an element and the
    /// next state, or nothing to end. It runs when a position is asked for, and never ahead.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.UnfoldAsync(3, async (n, token) => n > 0 ? Maybe.Some((n, n - 1)) : default) // [3, 2, 1]</code></example>
    [OverloadResolutionPriority(1)]
    public static IAsyncStream<T> UnfoldAsync<TState, T>(TState seed, Func<TState, CancellationToken, Task<Maybe<(T Element, TState State)>>> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return Steps().AsAsyncStream();

        async IAsyncEnumerable<T> Steps([EnumeratorCancellation] CancellationToken token = default)
        {
            var state = seed;
            while ((await Returned.Task(step(state, token), nameof(UnfoldAsync)).ConfigureAwait(false)).TryGetValue(out var next))
            {
                state = next.State;
                yield return next.Element;
            }
        }
    }

    /// <inheritdoc cref="UnfoldAsync{TState, T}(TState, Func{TState, CancellationToken, Task{Maybe{ValueTuple{T, TState}}}})"/>
    public static IAsyncStream<T> UnfoldAsync<TState, T>(TState seed, Func<TState, Task<Maybe<(T Element, TState State)>>> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return UnfoldAsync(seed, (state, _) => step(state));
    }
}
