namespace Streams;

/// <summary>What an operator's iterator yields: a value, or its input, which stands on an element that is passed on unforced.</summary>
internal readonly struct Step<T>(AsyncStepper<T>? input, T value)
{
    public AsyncStepper<T>? Input => input;

    public T Value => value;
}

internal static class Step
{
    public static Step<T> Of<T>(T value) => new(null, value);

    public static Step<T> At<T>(AsyncStepper<T> input) => new(input, default!);
}

/// <summary>
/// The short way to write an async operator: an iterator that reads a stepper and yields steps. It runs only as positions are
/// asked for, and its input is closed for it. Make it a static local function, so that it refers to no node.
/// </summary>
internal static class AsyncWalk
{
    /// <param name="source">The input.</param>
    /// <param name="steps">The iterator.</param>
    /// <param name="lendsRows">Whether what it yields may refer to the row that its input stands on.</param>
    public static AsyncNode<TResult> Over<T, TResult>(
        IAsyncStream<T> source, Func<AsyncStepper<T>, IAsyncEnumerator<Step<TResult>>> steps, bool lendsRows = true) =>
        AsyncNode.Over(source, input => new IteratorStepper<T, TResult>(input, steps(input), lendsRows));

    private sealed class IteratorStepper<TInput, T>(AsyncStepper<TInput> input, IAsyncEnumerator<Step<T>> steps, bool lendsRows)
        : AsyncStepper<T>(input.Traversal)
    {
        public override Loan? Loan => lendsRows ? Carried(input.Loan) : null;

        public override ValueTask<bool> MoveAsync() => steps.MoveNextAsync();

        public override ValueTask<T> CurrentAsync()
        {
            var step = steps.Current;
            return step.Input?.CurrentAsync() ?? new(step.Value);
        }

        public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose)
        {
            var step = steps.Current;
            return step.Input?.HoldAsync(purpose) ?? new(AsyncThunk.Of(step.Value));
        }

        protected override ValueTask CloseAsync() => Closing.AllAsync(steps, input);
    }
}
