namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Runs an action when a traversal finds its first position, before that element is read.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var log = new List&lt;string>();
    /// Source.Of("row").OnFirst(() => log.Add("header")).ForEach(log.Add);
    /// log.AsStream() // [header, row]
    /// </code></example>
    public static IStream<T> OnFirst<T>(this IStream<T> source, Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return Watch(source, () => new(Found: count => RunIf(count == 1, action)));
    }

    /// <summary>Runs an action when a traversal finds that the stream is empty.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var log = new List&lt;string>();
    /// Source.Empty&lt;string>().OnEmpty(() => log.Add("no rows")).ForEach(log.Add);
    /// log.AsStream() // [no rows]
    /// </code></example>
    public static IStream<T> OnEmpty<T>(this IStream<T> source, Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return Watch(source, () => new(Ended: count => RunIf(count == 0, action)));
    }

    /// <summary>
    /// Runs an action when a traversal finds the end of a stream that is not empty. It gets the number of positions, and
    /// the time since the first was asked for. It does not run after an early stop or a failure; <c>Finally</c> does.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var rows = 0L;
    /// Source.Of("a", "b").OnLast((count, elapsed) => rows = count).ToList();
    /// rows // 2
    /// </code></example>
    public static IStream<T> OnLast<T>(this IStream<T> source, Action<long, TimeSpan> action, TimeProvider? timeProvider = null)
    {
        ArgumentNullException.ThrowIfNull(action);
        var clock = timeProvider ?? TimeProvider.System;
        return Watch(source, () =>
        {
            var started = clock.GetTimestamp();
            return new(Ended: count => RunIf(count > 0, () => action(count, clock.GetElapsedTime(started))));
        });
    }

    /// <summary>
    /// Reports progress: runs an action when a position is found and <paramref name="period"/> has gone by since the start
    /// or the last report. It gets the number of positions found, and the time since the first was asked for. There is no
    /// timer: the action runs on the reader's thread.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var progress = new List&lt;long>();
    /// Source.Enumerate(1, 3).OnEvery(TimeSpan.FromHours(1), (count, elapsed) => progress.Add(count)).Sum() // 6
    /// </code></example>
    public static IStream<T> OnEvery<T>(
        this IStream<T> source, TimeSpan period, Action<long, TimeSpan> action, TimeProvider? timeProvider = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        ArgumentNullException.ThrowIfNull(action);
        var clock = timeProvider ?? TimeProvider.System;
        return Watch(source, () =>
        {
            var (started, reported) = (clock.GetTimestamp(), TimeSpan.Zero);
            return new(Found: count =>
            {
                if (clock.GetElapsedTime(started) is var elapsed && elapsed - reported >= period)
                {
                    reported = elapsed;
                    action(count, elapsed);
                }
            });
        });
    }

    /// <summary>
    /// Runs an action once for each traversal that has started, when it ends, stops early or fails, after the source is
    /// closed.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var log = new List&lt;string>();
    /// Source.Repeat("row").Finally(() => log.Add("done")).Take(2).ForEach(log.Add);
    /// log.AsStream() // [row, row, done]
    /// </code></example>
    public static IStream<T> Finally<T>(this IStream<T> source, Action action)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(action);
        return new UsingNode<Cleanup, T>(() => new(action), _ => node, node.Extent.Unsized);
    }

    /// <summary>
    /// Throws <see cref="OperationCanceledException"/> instead of asking for another position, once the token is cancelled.
    /// It cannot interrupt a step that is under way, so put it before a <c>Filter</c> or a <c>Sort</c>, which take many.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// using var stop = new System.Threading.CancellationTokenSource();
    /// Source.Of(1, 2).WithCancellation(stop.Token) // [1, 2]
    /// </code></example>
    public static IStream<T> WithCancellation<T>(this IStream<T> source, CancellationToken cancellationToken)
    {
        var node = Node.Of(source);
        return Pick.From(node, node.Extent.Unsized, input => Stops(input, cancellationToken));

        static IEnumerator<Stepper<T>> Stops(Stepper<T> input, CancellationToken token)
        {
            for (token.ThrowIfCancellationRequested(); input.AdvanceIfAny(); token.ThrowIfCancellationRequested())
            {
                yield return input;
            }
        }
    }

    /// <summary>
    /// The same elements, with the size and the ability to seek hidden, so that later operators step through every
    /// position. A stream that is known to be endless is still refused where its end is needed.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Opaque().PeekEmpty() // None</code></example>
    public static IStream<T> Opaque<T>(this IStream<T> source) => Watch(source, static () => default);

    /// <summary>Passes every position on, and tells a watcher that is made at the first step of each traversal.</summary>
    private static Node<T> Watch<T>(IStream<T> source, Func<Watcher> start)
    {
        var node = Node.Of(source);
        return Pick.From(node, node.Extent.Unsized, input => Stops(input, start));

        static IEnumerator<Stepper<T>> Stops(Stepper<T> input, Func<Watcher> start)
        {
            var (watcher, count) = (start(), 0L);
            while (input.AdvanceIfAny())
            {
                count++;
                watcher.Found?.Invoke(count);
                yield return input;
            }

            watcher.Ended?.Invoke(count);
        }
    }

    private static void RunIf(bool condition, Action action)
    {
        if (condition)
        {
            action();
        }
    }

    /// <summary>What to do at each position and at the end. Both get the number of positions found.</summary>
    private readonly record struct Watcher(Action<long>? Found = null, Action<long>? Ended = null);

    private sealed class Cleanup(Action action) : IDisposable
    {
        public void Dispose() => action();
    }
}
