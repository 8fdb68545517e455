namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Reports progress: runs an action when a position is found and <paramref name="period"/> has gone by since the start
    /// or the last report. It gets the number of positions found, and the time since the first was asked for. There is no timer.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).AsAsyncStream().OnEvery(TimeSpan.FromHours(1), (count, elapsed) => Console.Write(count)) // [1, 2]</code></example>
    public static IAsyncStream<T> OnEvery<T>(
        this IAsyncStream<T> source, TimeSpan period, Action<long, TimeSpan> action, TimeProvider? timeProvider = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        ArgumentNullException.ThrowIfNull(action);
        return AsyncWalk.Over(source, input => Steps(input, period, action, timeProvider ?? TimeProvider.System));

        static async IAsyncEnumerator<Step<T>> Steps(AsyncStepper<T> input, TimeSpan period, Action<long, TimeSpan> action, TimeProvider clock)
        {
            var (started, reported) = (clock.GetTimestamp(), TimeSpan.Zero);
            for (var count = 1L; await input.MoveAsync().ConfigureAwait(false); count++)
            {
                var elapsed = clock.GetElapsedTime(started);
                if (elapsed - reported >= period)
                {
                    reported = elapsed;
                    action(count, elapsed);
                }

                yield return Step.At(input);
            }
        }
    }
}
