namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Puts <paramref name="separator"/> between neighbours.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).AsAsyncStream().Intersperse(0) // [1, 0, 2, 0, 3]</code></example>
    public static IAsyncStream<T> Intersperse<T>(this IAsyncStream<T> source, T separator)
    {
        return AsyncWalk.Over(source, input => Steps(input, separator));

        static async IAsyncEnumerator<Step<T>> Steps(AsyncStepper<T> input, T separator)
        {
            for (var isFirst = true; await input.MoveAsync().ConfigureAwait(false); isFirst = false)
            {
                if (!isFirst)
                {
                    yield return Step.Of(separator);
                }

                yield return Step.At(input);
            }
        }
    }
}
