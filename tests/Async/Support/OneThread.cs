using System.Collections.Concurrent;

namespace Streams.Tests.Async;

/// <summary>A context like that of a user interface: all that is posted to it runs on its one thread.</summary>
internal sealed class OneThread(BlockingCollection<Action> queue) : SynchronizationContext
{
    public static Task<T> RunAsync<T>(Func<Task<T>> work)
    {
        return Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();

        Task<T> Run()
        {
            var queue = new BlockingCollection<Action>();
            SetSynchronizationContext(new OneThread(queue));
            var task = work();
            task.ContinueWith(_ => queue.CompleteAdding(), TaskScheduler.Default);
            queue.GetConsumingEnumerable().AsStream().ForEach(action => action());
            return task;
        }
    }

    public override void Post(SendOrPostCallback d, object state) => queue.Add(() => d(state));
}
