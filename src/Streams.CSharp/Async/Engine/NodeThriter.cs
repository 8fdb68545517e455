using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// The public protocol, over any stepper. To look ahead it takes the current element as a thunk and moves the stepper. It repeats
/// a failure of the spine, and closes at the end if nothing needs the source.
/// </summary>
internal sealed class NodeThriter<T>(Session<T> session) : AsyncThriter<T>
{
    private readonly AsyncStepper<T> stepper = session.Stepper;
    private AsyncThunk<T> current;
    private Task holding = Task.CompletedTask;
    private ExceptionDispatchInfo? failure;
    private bool? hasNext;
    private State state;

    private enum State : byte { Nowhere, Untouched, Held, Lost }

    public override AsyncThunk<T> DelayedCurrent
    {
        get
        {
            if (state == State.Untouched)
            {
                Take(session.SendAsync(stepper, static stepper => stepper.HoldAsync(Hold.ToKeep)));
            }

            return state == State.Held ? current : throw NoCurrent();
        }
    }

    public override ValueTask<bool> HasNextAsync() => SendAsync(static self => self.LookAsync());

    public override async ValueTask AdvanceNextAsync() => await SendAsync(static self => self.AdvanceAsync()).ConfigureAwait(false);

    public override ValueTask<T> CurrentAsync() => SendAsync(static self => self.ForceAsync());

    public override ValueTask DisposeAsync() => session.DisposeAsync();

    private async ValueTask<TResult> SendAsync<TResult>(Func<NodeThriter<T>, ValueTask<TResult>> message)
    {
        await holding.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return await session.SendAsync(this, message).ConfigureAwait(false);
    }

    /// <summary>A property cannot wait while a borrowed row is read, so the thunk and the next message do.</summary>
    private void Take(ValueTask<AsyncThunk<T>> hold)
    {
        state = State.Held;
        if (hold.IsCompletedSuccessfully)
        {
            current = hold.Result;
            return;
        }

        // Only a closed traversal fails here, and at once. Nobody need read the thunk, so that counts as observed.
        var held = hold.AsTask();
        _ = held.Exception;
        holding = held;
        current = AsyncThunk.Suspend(async token =>
        {
            var element = await held.WaitAsync(token).ConfigureAwait(false);
            return await element.GetValueAsync(token).ConfigureAwait(false);
        });
    }

    private async ValueTask HoldAsync()
    {
        if (state == State.Untouched)
        {
            // The stepper gives its element once, even if this is cancelled.
            state = State.Lost;
            current = await stepper.HoldAsync(Hold.ToKeep).ConfigureAwait(false);
            state = State.Held;
        }
    }

    private async ValueTask<T> ForceAsync()
    {
        stepper.Token.ThrowIfCancellationRequested();
        await HoldAsync().ConfigureAwait(false);
        return await DelayedCurrent.GetValueAsync(stepper.Token).ConfigureAwait(false);
    }

    private async ValueTask<bool> AdvanceAsync()
    {
        if (!await LookAsync().ConfigureAwait(false))
        {
            throw new NoSuchElementException("AdvanceNextAsync was called at the end of the stream. Ask HasNextAsync first.");
        }

        (current, state, hasNext) = (default, State.Untouched, null);
        return true;
    }

    private async ValueTask<bool> LookAsync()
    {
        failure?.Throw();
        if (hasNext is { } known)
        {
            return known;
        }

        try
        {
            await HoldAsync().ConfigureAwait(false);
            hasNext = await stepper.MoveOnFromAsync(current).ConfigureAwait(false);
            return hasNext.Value;
        }
        catch (Exception error) when (Failure.Record(error, ref failure))
        {
            throw;
        }
        finally
        {
            failure = hasNext is null ? failure : null;
        }
    }

    private InvalidOperationException NoCurrent() => new(state == State.Nowhere
        ? "The thriter is before its first position. Call AdvanceNextAsync before reading the current element."
        : "The current element was lost when reading it was cancelled.");
}
