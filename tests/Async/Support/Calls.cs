using System.Collections.Concurrent;

namespace Streams.Tests.Async;

/// <summary>A remote function whose calls end when the test says so. It gives ten times its argument.</summary>
internal sealed class Calls
{
    private readonly ConcurrentDictionary<int, (TaskCompletionSource Started, TaskCompletionSource Released)> gates = [];
    private readonly List<int> made = [];
    private int running;

    /// <summary>The arguments, in the order of the calls.</summary>
    public int[] Made
    {
        get
        {
            lock (made)
            {
                return [.. made];
            }
        }
    }

    public int Running => Volatile.Read(ref running);

    public int MostAtOnce { get; private set; }

    /// <summary>A cancelled call goes on until this has completed.</summary>
    public Task Cleanup { get; init; } = Task.CompletedTask;

    public TaskCompletionSource SawCancellation { get; } = Gate();

    public async Task<int> FetchAsync(int id, CancellationToken token)
    {
        lock (made)
        {
            made.Add(id);
            MostAtOnce = Math.Max(MostAtOnce, Interlocked.Increment(ref running));
        }

        try
        {
            GatesOf(id).Started.TrySetResult();
            await GatesOf(id).Released.Task.WaitAsync(token).ConfigureAwait(false);
            return 10 * id;
        }
        catch (OperationCanceledException)
        {
            SawCancellation.TrySetResult();
            await Later(Cleanup).Unwrap().ConfigureAwait(false);
            throw;
        }
        finally
        {
            Interlocked.Decrement(ref running);
        }
    }

    public Task Started(params int[] ids) => Task.WhenAll(ids.Select(id => GatesOf(id).Started.Task)).Soon();

    public void Finish(params int[] ids) => Array.ForEach(ids, id => GatesOf(id).Released.SetResult());

    public void Fail(int id) => GatesOf(id).Released.SetException(new IOException($"call {id}"));

    private (TaskCompletionSource Started, TaskCompletionSource Released) GatesOf(int id) => gates.GetOrAdd(id, _ => (Gate(), Gate()));
}
