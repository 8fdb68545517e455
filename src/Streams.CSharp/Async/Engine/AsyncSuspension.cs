using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>The computation behind an async thunk, or behind a step that several readers share.</summary>
internal sealed class AsyncSuspension<T>
{
    private readonly bool outlivesReaders;
    private Func<CancellationToken, ValueTask<T>>? compute;
    private Attempt? running;
    private ExceptionDispatchInfo? failure;
    private T value = default!;
    private volatile bool isSettled;

    /// <param name="compute">The work.</param>
    /// <param name="outlivesReaders">Whether the work cannot be started again, and so goes on when all its readers have cancelled.</param>
    public AsyncSuspension(Func<CancellationToken, ValueTask<T>> compute, bool outlivesReaders = false) =>
        (this.compute, this.outlivesReaders) = (compute, outlivesReaders);

    public AsyncSuspension(Exception error) => (failure, isSettled) = (Failure.Capture(error), true);

    public bool IsSettled => isSettled;

    public bool IsStarted => Volatile.Read(ref running) is not null || isSettled;

    private bool HasValue => isSettled && failure is null;

    public ValueTask<T> GetValueAsync(CancellationToken token) => HasValue ? new(value) : ForceAsync(token);

    public async ValueTask SettleAsync(CancellationToken token)
    {
        while (!isSettled)
        {
            token.ThrowIfCancellationRequested();
            var (attempt, isNew) = Claim();
            if (attempt is not null)
            {
                await attempt.JoinAsync(isNew ? () => _ = RunAsync(attempt) : null, outlivesReaders, token).ConfigureAwait(false);
                attempt.PassingFailure?.Throw();
            }
        }
    }

    public override string ToString() => HasValue ? Display.Plain(value) : isSettled ? "<failed>" : "<delayed>";

    private async ValueTask<T> ForceAsync(CancellationToken token)
    {
        await SettleAsync(token).ConfigureAwait(false);
        failure?.Throw();
        return value;
    }

    private (Attempt? Attempt, bool IsNew) Claim()
    {
        lock (this)
        {
            return isSettled || running is not null ? (running, false) : (running = new(), true);
        }
    }

    private async Task RunAsync(Attempt attempt)
    {
        var hasOutcome = true;
        try
        {
            attempt.Begin();
            await AsyncStack.Room();
            value = await compute!(attempt.Token).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            // Whatever a cancelled run throws says what its readers did, not what the value is.
            var isCancelled = attempt.Token.IsCancellationRequested;
            hasOutcome = !isCancelled && (outlivesReaders || Failure.IsOutcome(error));
            failure = hasOutcome ? Failure.Capture(error) : null;
            attempt.PassingFailure = hasOutcome || isCancelled ? null : Failure.Capture(error);
        }

        lock (this)
        {
            (compute, isSettled) = (hasOutcome ? null : compute, hasOutcome);
            running = null;
        }

        attempt.End();
    }
}
