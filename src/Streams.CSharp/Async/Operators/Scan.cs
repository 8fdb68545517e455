namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// The running results of a fold, one for each element. The seed is not among them. Each result is computed as its
    /// position is reached, so none pile up.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 4).AsAsyncStream().Scan(0, (sum, x) => sum + x) // [1, 3, 6, 10]</code></example>
    public static IAsyncStream<TState> Scan<T, TState>(this IAsyncStream<T> source, TState seed, Func<TState, T, TState> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return AsyncWalk.Over(source, input => Steps(input, seed, step));

        static async IAsyncEnumerator<Step<TState>> Steps(AsyncStepper<T> input, TState state, Func<TState, T, TState> step)
        {
            while (await input.NextAsync().ConfigureAwait(false))
            {
                state = step(state, input.Value);
                yield return Step.Of(state);
            }
        }
    }

    /// <summary>The running results of a fold that starts from the first element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(3, 1, 4).AsAsyncStream().Scan(Math.Max) // [3, 3, 4]</code></example>
    public static IAsyncStream<T> Scan<T>(this IAsyncStream<T> source, Func<T, T, T> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return source.Scan(Maybe.None<T>(), (state, x) => Maybe.Some(state.HasValue ? step(state.Value, x) : x)).Map(static state => state.Value);
    }
}
