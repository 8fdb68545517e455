namespace Streams;

/// <summary>What a scoped stream has open: its traversals, and the held elements that some reader is computing.</summary>
internal sealed class AsyncScope
{
    private readonly HashSet<IAsyncDisposable> open = [];
    private bool isClosed;

    public void Adopt(IAsyncDisposable session)
    {
        if (!TryAdopt(session))
        {
            throw Errors.Disposed();
        }
    }

    public void Forget(IAsyncDisposable session)
    {
        lock (open)
        {
            open.Remove(session);
        }
    }

    /// <summary>Gives what is to be closed. The calls come first, since they may need a source.</summary>
    public IAsyncDisposable[] Close()
    {
        lock (open)
        {
            isClosed = true;
            return [.. open.OrderBy(static item => item is not Call)];
        }
    }

    /// <summary>The same element, whose computation is cancelled and awaited if the scope closes meanwhile.</summary>
    public AsyncThunk<T> Watched<T>(AsyncThunk<T> element) => element.IsEvaluated ? element : AsyncThunk.Suspend(token => ComputeAsync(element, token));

    private bool TryAdopt(IAsyncDisposable item)
    {
        lock (open)
        {
            return !isClosed && open.Add(item);
        }
    }

    private async ValueTask<T> ComputeAsync<T>(AsyncThunk<T> element, CancellationToken token)
    {
        var call = new Call(new(), new(TaskCreationOptions.RunContinuationsAsynchronously));
        using var link = Cancellation.Link(call.Stop, token);
        TryAdopt(call);
        try
        {
            return await element.GetValueAsync(call.Stop.Token).ConfigureAwait(false);
        }
        finally
        {
            Forget(call);
            call.Ended.SetResult();
        }
    }

    private sealed record Call(CancellationTokenSource Stop, TaskCompletionSource Ended) : IAsyncDisposable
    {
        public ValueTask DisposeAsync() => Cancellation.CancelAndWaitAsync(Stop, Ended.Task);
    }
}
