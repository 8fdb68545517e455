namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>The first <paramref name="count"/> positions, or all of them if there are fewer. It never asks for the one after.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).AsAsyncStream().Take(3) // [1, 2, 3]</code></example>
    public static IAsyncStream<T> Take<T>(this IAsyncStream<T> source, long count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return AsyncWalk.Over(source, input => Steps(input, count));

        static async IAsyncEnumerator<Step<T>> Steps(AsyncStepper<T> input, long left)
        {
            while (left-- > 0 && await input.MoveAsync().ConfigureAwait(false))
            {
                yield return Step.At(input);
            }
        }
    }

    /// <inheritdoc cref="Take{T}(IAsyncStream{T}, long)"/>
    public static IAsyncStream<T> Take<T>(this IAsyncStream<T> source, int count) => source.Take((long)count);

    /// <summary>The elements before the first one that fails a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).AsAsyncStream().TakeWhile(x => x &lt; 4) // [1, 2, 3]</code></example>
    public static IAsyncStream<T> TakeWhile<T>(this IAsyncStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return AsyncWalk.Over(source, input => Steps(input, predicate));

        static async IAsyncEnumerator<Step<T>> Steps(AsyncStepper<T> input, Func<T, bool> predicate)
        {
            while (await input.NextAsync().ConfigureAwait(false) && predicate(input.Value))
            {
                yield return Step.Of(input.Value);
            }
        }
    }

    /// <summary>The elements from the first one that fails a test. Later ones are not tested.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 5, 2).AsAsyncStream().DropWhile(x => x &lt; 4) // [5, 2]</code></example>
    public static IAsyncStream<T> DropWhile<T>(this IAsyncStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return AsyncWalk.Over(source, input => Steps(input, predicate));

        static async IAsyncEnumerator<Step<T>> Steps(AsyncStepper<T> input, Func<T, bool> predicate)
        {
            var dropping = true;
            while (await input.MoveAsync().ConfigureAwait(false))
            {
                if (!dropping)
                {
                    yield return Step.At(input);
                }
                else if (await input.CurrentAsync().ConfigureAwait(false) is var element && !predicate(element))
                {
                    dropping = false;
                    yield return Step.Of(element);
                }
            }
        }
    }
}
