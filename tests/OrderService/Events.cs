using System.Collections.Concurrent;

namespace OrderService.Tests;

/// <summary>Things that have happened, each of which can be awaited.</summary>
internal sealed class Events<T>
    where T : notnull
{
    // Only a test that is failing waits this long.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ConcurrentQueue<T> happened = [];
    private readonly ConcurrentDictionary<T, TaskCompletionSource> signals = [];

    public IEnumerable<T> Sorted => happened.Order();

    public void Add(T item)
    {
        happened.Enqueue(item);
        Signal(item).TrySetResult();
    }

    public Task WaitAsync(params T[] items) => Task.WhenAll(items.Select(item => Signal(item).Task)).WaitAsync(Patience);

    private TaskCompletionSource Signal(T item) =>
        signals.GetOrAdd(item, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
}
