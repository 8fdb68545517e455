namespace Streams;

/// <summary>Checks the stack before each call into a deep stream, and changes nothing else.</summary>
internal sealed class GuardedAsyncStepper<T>(AsyncNode<T>? node, Traversal traversal) : AsyncStepper<T>(traversal)
{
    private AsyncStepper<T>? inner;
    private Loan? loan;

    // It is noted at each move, because a property cannot wait for stack.
    public override Loan? Loan => loan;

    public override async ValueTask<bool> MoveAsync()
    {
        var found = await CallAsync(0, static (inner, _) => inner.MoveAsync()).ConfigureAwait(false);
        loan = found ? inner!.Loan : null;
        return found;
    }

    public override ValueTask<T> CurrentAsync() => CallAsync(0, static (inner, _) => inner.CurrentAsync());

    public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => CallAsync(purpose, static (inner, purpose) => inner.HoldAsync(purpose));

    public override ValueTask<long> SkipAsync(long count) => CallAsync(count, static (inner, count) => inner.SkipAsync(count));

    protected override async ValueTask CloseAsync()
    {
        if (inner is not null)
        {
            await AsyncStack.Room();
            await inner.DisposeAsync().ConfigureAwait(false);
        }
    }

    private async ValueTask<TResult> CallAsync<TArgument, TResult>(TArgument argument, Func<AsyncStepper<T>, TArgument, ValueTask<TResult>> call)
    {
        await AsyncStack.Room();
        (inner, node) = (inner ?? node!.Open(Traversal), null);
        try
        {
            var result = await call(inner, argument).ConfigureAwait(false);
            await AsyncStack.Room();
            return result;
        }
        catch (Exception error)
        {
            return await AsyncStack.RethrowAsync<TResult>(error).ConfigureAwait(false);
        }
    }
}
