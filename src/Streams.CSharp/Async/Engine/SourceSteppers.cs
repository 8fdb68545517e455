using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>A sequence that can only be enumerated, so that reaching a position computes its element.</summary>
internal sealed class AsyncEnumeratorStepper<T>(IAsyncEnumerable<T>? sequence, Traversal traversal) : AsyncStepper<T>(traversal)
{
    private IAsyncEnumerator<T>? enumerator;

    public override ValueTask<bool> MoveAsync() => Prepare().MoveNextAsync();

    public override ValueTask<bool> NextAsync()
    {
        var move = Prepare().MoveNextAsync();
        if (move.IsCompletedSuccessfully)
        {
            return new(Take(move.Result));
        }

        return AwaitAsync(move);

        [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
        async ValueTask<bool> AwaitAsync(ValueTask<bool> move) => Take(await move.ConfigureAwait(false));

        bool Take(bool found)
        {
            Value = found ? enumerator!.Current : default!;
            return found;
        }
    }

    public override ValueTask<T> CurrentAsync() => new(enumerator!.Current);

    public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => new(AsyncThunk.Of(enumerator!.Current));

    protected override ValueTask CloseAsync() => enumerator?.DisposeAsync() ?? default;

    private IAsyncEnumerator<T> Prepare()
    {
        // Not every sequence looks at its token.
        Token.ThrowIfCancellationRequested();
        if (enumerator is null)
        {
            (enumerator, sequence) = (sequence!.GetAsyncEnumerator(Token), null);
        }

        return enumerator;
    }
}

/// <summary>A user's own async stream.</summary>
internal sealed class ForeignAsyncStepper<T>(IAsyncStream<T>? stream, Traversal traversal) : AsyncStepper<T>(traversal)
{
    private AsyncThriter<T>? thriter;

    public override async ValueTask<bool> MoveAsync()
    {
        Token.ThrowIfCancellationRequested();
        await AsyncStack.Room();
        thriter ??= stream!.GetAsyncThriter(Token) ?? throw new InvalidOperationException($"{stream.GetType()}.GetAsyncThriter returned null.");
        stream = null;
        if (!await thriter.HasNextAsync().ConfigureAwait(false))
        {
            return false;
        }

        await thriter.AdvanceNextAsync().ConfigureAwait(false);
        return true;
    }

    public override ValueTask<T> CurrentAsync() => thriter!.CurrentAsync();

    public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => new(thriter!.DelayedCurrent);

    protected override ValueTask CloseAsync() => thriter?.DisposeAsync() ?? default;
}
