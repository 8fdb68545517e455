using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A traversal that can be disposed at any time, from any thread. If a message is under way, disposal cancels it and waits for
/// it. Wherever a traversal leaves the hands of one reader, it is inside one of these.
/// </summary>
internal sealed class Session<T> : IAsyncDisposable
{
    private const int Busy = 1, Closed = 2;

    private readonly CancellationTokenSource cancellation = new();
    private readonly TaskCompletionSource closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource interrupted = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private CancellationToken followed;
    private CancellationTokenRegistration link;
    private int state;

    public Session(AsyncNode<T> node, Traversal traversal)
    {
        Stepper = node.Open(traversal with { Token = cancellation.Token });
        Follow(traversal.Token);
    }

    /// <summary>For use inside a message.</summary>
    public AsyncStepper<T> Stepper { get; }

    /// <summary>Puts the traversal under another reader's token.</summary>
    public void Follow(CancellationToken token)
    {
        link.Dispose();
        (followed, link) = (token, Cancellation.Link(cancellation, token));
    }

    /// <summary>Runs a message. A failure is always in the task.</summary>
    public ValueTask<TResult> SendAsync<TState, TResult>(TState argument, Func<TState, ValueTask<TResult>> message)
    {
        if (Interlocked.CompareExchange(ref state, Busy, 0) is not 0 and var found)
        {
            return ValueTask.FromException<TResult>(found == Busy ? Overlapped() : Errors.Disposed());
        }

        ValueTask<TResult> answer;
        try
        {
            answer = AsyncStack.HasRoom ? message(argument) : SendFromPoolAsync(argument, message);
        }
        catch (Exception error)
        {
            answer = ValueTask.FromException<TResult>(error);
        }

        if (!answer.IsCompletedSuccessfully)
        {
            return AwaitAsync(answer);
        }

        var result = answer.Result;
        Leave();
        return new(result);
    }

    /// <summary>
    /// Sends <see cref="AsyncStepper{T}.NextAsync"/>, for a reader that disposes only after this call has returned, as an
    /// enumerator's does. So an answer that comes at once needs no synchronisation.
    /// </summary>
    /// <param name="answer">The answer, unless that was "found" and came at once.</param>
    /// <returns>Whether an element was found at once.</returns>
    public bool TryNext(out ValueTask<bool> answer)
    {
        if (state != 0 || !AsyncStack.HasRoom)
        {
            answer = SendAsync(Stepper, static stepper => stepper.NextAsync());
            return false;
        }

        try
        {
            var next = Stepper.NextAsync();
            if (next.IsCompletedSuccessfully)
            {
                answer = default;
                return next.Result;
            }

            answer = next;
        }
        catch (Exception error)
        {
            answer = ValueTask.FromException<bool>(error);
        }

        Interlocked.Increment(ref state);
        answer = AwaitAsync(answer);
        return false;
    }

    public async ValueTask DisposeAsync()
    {
        var found = Interlocked.Or(ref state, Closed);
        if (found >= Closed)
        {
            await closed.Task.ConfigureAwait(false);
            return;
        }

        try
        {
            await using (Stepper.ConfigureAwait(false))
            {
                await AsyncStack.Room();
                if (found == Busy)
                {
                    await Cancellation.CancelAndWaitAsync(cancellation, interrupted.Task).ConfigureAwait(false);
                }
            }
        }
        finally
        {
            link.Unregister();
            closed.SetResult();
        }
    }

    private static InvalidOperationException Overlapped() =>
        new("This traversal is still answering an earlier message. Await each one before sending the next.");

    private static async ValueTask<TResult> SendFromPoolAsync<TState, TResult>(TState argument, Func<TState, ValueTask<TResult>> message)
    {
        await AsyncStack.Pool();
        return await message(argument).ConfigureAwait(false);
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<TResult> AwaitAsync<TResult>(ValueTask<TResult> answer)
    {
        Exception failure;
        try
        {
            var result = await answer.ConfigureAwait(false);
            await AsyncStack.Room();
            Leave();
            return result;
        }
        catch (Exception error)
        {
            failure = Explained(error);
        }

        Leave();
        return await AsyncStack.RethrowAsync<TResult>(failure).ConfigureAwait(false);
    }

    private Exception Explained(Exception error)
    {
        // Whoever disposed may have given up on the message, and a cancelled task is never an unobserved exception.
        if (Volatile.Read(ref state) != Busy)
        {
            return new OperationCanceledException("This traversal was closed while it was being read.", error, cancellation.Token);
        }

        var hidesToken = error is OperationCanceledException cancelled && followed.IsCancellationRequested && cancelled.CancellationToken != followed;
        return hidesToken ? new OperationCanceledException(error.Message, error, followed) : error;
    }

    private void Leave()
    {
        if (Interlocked.Decrement(ref state) != 0)
        {
            interrupted.SetResult();
        }
    }
}
