namespace Streams;

/// <summary>
/// The protocol for a stepper that reads other streams one after another. Each is closed before the next is opened, unless an
/// element from it is being computed, or is one that the reader has only looked beyond.
/// </summary>
internal abstract class AsyncSegmentStepper<T>(Traversal traversal, IAsyncDisposable? input = null) : AsyncStepper<T>(traversal)
{
    private List<(AsyncStepper<T> Segment, Task Users)>? ended;
    private AsyncStepper<T>? segment;
    private long openedAt;

    public override Loan? Loan => segment?.Loan;

    /// <summary>Whether the open segment is known to be the last. Closing that one is left to the reader.</summary>
    protected virtual bool IsLast => false;

    public sealed override ValueTask<bool> MoveAsync()
    {
        if (segment is null || ended is { Count: > 0 })
        {
            return CloseEndedAndMoveAsync();
        }

        var move = segment.MoveAsync();
        if (!move.IsCompletedSuccessfully)
        {
            return FinishMoveAsync(move);
        }

        return move.Result ? new(true) : FinishMoveAsync(new(false));
    }

    public sealed override ValueTask<T> CurrentAsync() => segment!.CurrentAsync();

    public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => segment!.HoldAsync(purpose);

    /// <summary>The next segment, or null at the end.</summary>
    protected abstract ValueTask<AsyncStepper<T>?> OpenNextAsync();

    /// <summary>Moves a new segment to the first of its positions that is wanted.</summary>
    protected virtual ValueTask<bool> EnterAsync(AsyncStepper<T> next) => next.MoveAsync();

    protected sealed override ValueTask CloseAsync() =>
        Closing.AllAsync([.. ended?.Select(static entry => entry.Segment) ?? [], segment, input]);

    private async ValueTask<bool> CloseEndedAndMoveAsync()
    {
        while (ended?.FindIndex(static entry => entry.Users.IsCompleted) is >= 0 and var index)
        {
            var unused = ended[index].Segment;
            ended.RemoveAt(index);
            await unused.DisposeAsync().ConfigureAwait(false);
        }

        return await FinishMoveAsync(segment?.MoveAsync() ?? default).ConfigureAwait(false);
    }

    private async ValueTask<bool> FinishMoveAsync(ValueTask<bool> move)
    {
        var found = await move.ConfigureAwait(false);
        for (var gaveElements = true; !found; gaveElements = false)
        {
            if (segment is not null)
            {
                if (IsLast)
                {
                    return false;
                }

                if (gaveElements && Traversal.Claims.Users(openedAt) is { } users)
                {
                    (ended ??= []).Add((segment, users));
                }
                else
                {
                    await segment.DisposeAsync().ConfigureAwait(false);
                }

                segment = null;
            }

            segment = await OpenNextAsync().ConfigureAwait(false);
            if (segment is null)
            {
                return false;
            }

            openedAt = Traversal.Claims.Started;
            found = await EnterAsync(segment).ConfigureAwait(false);
        }

        return true;
    }
}
