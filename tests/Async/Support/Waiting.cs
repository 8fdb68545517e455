namespace Streams.Tests.Async;

/// <summary>Small helpers that the tests share. A time limit here only turns a hang into a failure.</summary>
internal static class Waiting
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static Task Soon(this Task task) => task.WaitAsync(Patience);

    public static Task<T> Soon<T>(this Task<T> task) => task.WaitAsync(Patience);

    public static Task Soon(this ValueTask task) => task.AsTask().Soon();

    public static Task<T> Soon<T>(this ValueTask<T> task) => task.AsTask().Soon();

    public static Task<OperationCanceledException> Cancelled(Task task) => Assert.ThrowsAnyAsync<OperationCanceledException>(task.Soon);

    public static IAsyncStream<int> Numbers(int count) => Source.Enumerate(0).Take(count).AsAsyncStream();

    public static TaskCompletionSource Gate() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>The value, from the thread pool.</summary>
    public static async Task<T> Later<T>(T value)
    {
        await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        return value;
    }

    public static async Task<T> Next<T>(this IAsyncEnumerator<T> enumerator)
    {
        Assert.True(await enumerator.MoveNextAsync().Soon());
        return enumerator.Current;
    }

    public static async Task<string> Show<T>(this IAsyncEnumerable<T> sequence) => (await sequence.ToListAsync().Soon()).AsStream().PrintString();

    public static Task<string> ShowGroups<T>(this IAsyncStream<IAsyncStream<T>> groups) => groups.MapAsync(group => group.Show()).Show();
}
