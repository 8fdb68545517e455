using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Applies a function to each element, when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).AsAsyncStream().Map(x => x * 10) // [10, 20]</code></example>
    public static IAsyncStream<TResult> Map<T, TResult>(this IAsyncStream<T> source, Func<T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return AsyncNode.Over(source, input => new PlainMapStepper<T, TResult>(input, selector));
    }

    /// <summary>
    /// Applies an asynchronous function, with or without a token, to each element. The call starts when its element is forced,
    /// so an element that is stepped over makes none. <c>Concurrent</c> lets calls overlap.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 5).AsAsyncStream().MapAsync(async (x, token) => 10 / x).Drop(1) // [2]</code></example>
    [OverloadResolutionPriority(1)]
    public static IAsyncStream<TResult> MapAsync<T, TResult>(this IAsyncStream<T> source, Func<T, CancellationToken, Task<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return AsyncNode.Over(source, input => new CallingMapStepper<T, TResult>(input, selector));
    }

    /// <inheritdoc cref="MapAsync{T, TResult}(IAsyncStream{T}, Func{T, CancellationToken, Task{TResult}})"/>
    public static IAsyncStream<TResult> MapAsync<T, TResult>(this IAsyncStream<T> source, Func<T, Task<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return source.MapAsync((element, _) => selector(element));
    }

    /// <summary>A stepper that moves with its input, and computes on demand.</summary>
    private abstract class ElementwiseStepper<T, TResult>(AsyncStepper<T> input) : AsyncStepper<TResult>(input.Traversal)
    {
        protected AsyncStepper<T> Input => input;

        public sealed override ValueTask<bool> MoveAsync() => input.MoveAsync();

        public sealed override ValueTask<long> SkipAsync(long count) => input.SkipAsync(count);

        public override ValueTask<TResult> CurrentAsync() => ApplyAsync(input.CurrentAsync(), Token);

        public sealed override async ValueTask<AsyncThunk<TResult>> HoldAsync(Hold purpose)
        {
            if (NeedsRow(purpose))
            {
                return await ComputeNowAsync().ConfigureAwait(false);
            }

            var element = await input.HoldAsync(purpose).ConfigureAwait(false);
            return AsyncThunk.Suspend(token => ApplyAsync(element.GetValueAsync(token), token));
        }

        /// <summary>Whether an element that is held has to be computed before the input moves.</summary>
        protected abstract bool NeedsRow(Hold purpose);

        /// <summary>Computes an element from the input's. It must not depend on where this stepper is.</summary>
        protected abstract ValueTask<TResult> ApplyAsync(ValueTask<T> element, CancellationToken token);

        protected sealed override ValueTask CloseAsync() => input.DisposeAsync();
    }

    private sealed class PlainMapStepper<T, TResult>(AsyncStepper<T> input, Func<T, TResult> selector) : ElementwiseStepper<T, TResult>(input)
    {
        public override Loan? Loan => Loan.Join(base.Loan, Carried(Input.Loan));

        public override ValueTask<bool> NextAsync()
        {
            var next = Input.NextAsync();
            return next.IsCompletedSuccessfully ? new(Take(next.Result)) : AwaitNextAsync(next);

            [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
            async ValueTask<bool> AwaitNextAsync(ValueTask<bool> next) => Take(await next.ConfigureAwait(false));

            bool Take(bool found)
            {
                Value = found ? selector(Input.Value) : default!;
                return found;
            }
        }

        protected override bool NeedsRow(Hold purpose) => Input.Loan is not null;

        protected override ValueTask<TResult> ApplyAsync(ValueTask<T> element, CancellationToken token) =>
            element.IsCompletedSuccessfully ? new(selector(element.Result)) : AwaitAsync(element);

        private async ValueTask<TResult> AwaitAsync(ValueTask<T> element) => selector(await element.ConfigureAwait(false));
    }

    private sealed class CallingMapStepper<T, TResult>(AsyncStepper<T> input, Func<T, CancellationToken, Task<TResult>> selector)
        : ElementwiseStepper<T, TResult>(input)
    {
        public override Loan? Loan => Input.IsNeededByCall(Hold.ToStart) ? Carried(Input.Loan) : null;

        public override ValueTask<bool> NextAsync()
        {
            var next = Input.NextAsync();
            return next.IsCompletedSuccessfully ? Take(next.Result) : AwaitNextAsync(next);

            [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
            async ValueTask<bool> AwaitNextAsync(ValueTask<bool> next) => await Take(await next.ConfigureAwait(false)).ConfigureAwait(false);

            ValueTask<bool> Take(bool found)
            {
                if (!found)
                {
                    return default;
                }

                var call = Call(Input.Value, Token);
                return call.IsCompletedSuccessfully ? new(Keep(call.Result)) : AwaitCallAsync(call);
            }

            [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
            async ValueTask<bool> AwaitCallAsync(Task<TResult> call) => Keep(await call.ConfigureAwait(false));

            bool Keep(TResult result)
            {
                Value = result;
                return true;
            }
        }

        protected override bool NeedsRow(Hold purpose) => Input.IsNeededByCall(purpose);

        protected override ValueTask<TResult> ApplyAsync(ValueTask<T> element, CancellationToken token) =>
            element.IsCompletedSuccessfully ? new(Call(element.Result, token)) : AwaitAsync(element, token);

        private Task<TResult> Call(T element, CancellationToken token)
        {
            token.ThrowIfCancellationRequested();
            return selector(element, token) ?? throw Returned.NullTask(nameof(MapAsync));
        }

        private async ValueTask<TResult> AwaitAsync(ValueTask<T> element, CancellationToken token) =>
            await Call(await element.ConfigureAwait(false), token).ConfigureAwait(false);
    }
}
