using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Keeps the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 6).AsAsyncStream().Filter(x => x % 2 == 0) // [2, 4, 6]</code></example>
    public static IAsyncStream<T> Filter<T>(this IAsyncStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        Func<T, CancellationToken, ValueTask<bool>> test = (element, _) => new(predicate(element));
        return AsyncNode.Over(source, input => new FilterStepper<T>(input, test, predicate));
    }

    /// <summary>Keeps the elements that pass an asynchronous test, with or without a token. One test runs at a time.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 6).AsAsyncStream().FilterAsync(async (x, token) => x > 4) // [5, 6]</code></example>
    [OverloadResolutionPriority(1)]
    public static IAsyncStream<T> FilterAsync<T>(this IAsyncStream<T> source, Func<T, CancellationToken, Task<bool>> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Keep(source, (element, token) => Returned.Task(predicate(element, token), nameof(FilterAsync)));
    }

    /// <inheritdoc cref="FilterAsync{T}(IAsyncStream{T}, Func{T, CancellationToken, Task{bool}})"/>
    public static IAsyncStream<T> FilterAsync<T>(this IAsyncStream<T> source, Func<T, Task<bool>> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Keep(source, (element, _) => Returned.Task(predicate(element), nameof(FilterAsync)));
    }

    /// <summary>Forces each element as its position is reached.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var calls = 0;
    /// await Source.Of(1, 2).AsAsyncStream().Map(x => ++calls).Strict().SizeAsync();
    /// calls // 2
    /// </code></example>
    public static IAsyncStream<T> Strict<T>(this IAsyncStream<T> source) => source.Filter(Anything<T>.Test);

    /// <summary>Runs an action on the element at every position that is reached, even by <c>SizeAsync</c> or <c>Drop</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var seen = new List&lt;int>();
    /// await Source.Of(1, 2, 3).AsAsyncStream().Peek(seen.Add).SizeAsync();
    /// seen.AsStream() // [1, 2, 3]
    /// </code></example>
    public static IAsyncStream<T> Peek<T>(this IAsyncStream<T> source, Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return source.Filter(element =>
        {
            action(element);
            return true;
        });
    }

    private static AsyncNode<T> Keep<T>(IAsyncStream<T> source, Func<T, CancellationToken, ValueTask<bool>> test) =>
        AsyncNode.Over(source, input => new FilterStepper<T>(input, test));

    /// <summary>Where the test never waits, <c>plainTest</c> is the same test without its task.</summary>
    private sealed class FilterStepper<T>(
        AsyncStepper<T> input, Func<T, CancellationToken, ValueTask<bool>> test, Func<T, bool>? plainTest = null)
        : AsyncStepper<T>(input.Traversal)
    {
        public override Loan? Loan =>
            input.Loan is { } loan && (!ReferenceEquals(plainTest, Anything<T>.Test) || loan.IsNamedBy(typeof(T))) ? loan : null;

        public override ValueTask<bool> MoveAsync() => NextAsync();

        public override ValueTask<bool> NextAsync()
        {
            while (true)
            {
                var next = input.NextAsync();
                if (!next.IsCompletedSuccessfully)
                {
                    return AwaitAsync(next, isVerdict: false);
                }

                if (!next.Result)
                {
                    return default;
                }

                var element = Value = input.Value;
                if (plainTest is not null)
                {
                    if (plainTest(element))
                    {
                        return Answer.Found;
                    }

                    continue;
                }

                var verdict = test(element, Token);
                if (!verdict.IsCompletedSuccessfully)
                {
                    return AwaitAsync(verdict, isVerdict: true);
                }

                if (verdict.Result)
                {
                    return Answer.Found;
                }
            }
        }

        public override ValueTask<T> CurrentAsync() => new(Value);

        public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => new(AsyncThunk.Of(Value));

        protected override ValueTask CloseAsync() => input.DisposeAsync();

        /// <summary>The same loop, from a step of the input or a test that did not complete at once.</summary>
        [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
        private async ValueTask<bool> AwaitAsync(ValueTask<bool> pending, bool isVerdict)
        {
            var answer = await pending.ConfigureAwait(false);
            if (isVerdict && answer)
            {
                return true;
            }

            var found = isVerdict ? await input.NextAsync().ConfigureAwait(false) : answer;
            while (found && !await test(Value = input.Value, Token).ConfigureAwait(false))
            {
                found = await input.NextAsync().ConfigureAwait(false);
            }

            return found;
        }
    }
}
