namespace Streams;

/// <summary>Tasks and waits for code that blocks. None needs the thread pool, so a busy pool cannot stall a traversal.</summary>
internal static class Blocking
{
    /// <summary>Starts a task on a thread of its own.</summary>
    public static Task Start(Action work) => Task.Factory.StartNew(
        work, CancellationToken.None, TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach, TaskScheduler.Default);

    /// <summary>Blocks until a channel answers. With <c>AsTask</c>, the answer would travel through the pool.</summary>
    public static bool Await(ValueTask<bool> answer)
    {
        if (!answer.IsCompleted)
        {
            var answered = new TaskCompletionSource();
            var callers = SynchronizationContext.Current;
            SynchronizationContext.SetSynchronizationContext(Inline.Context);
            answer.GetAwaiter().UnsafeOnCompleted(answered.SetResult);
            SynchronizationContext.SetSynchronizationContext(callers);
            answered.Task.Wait();
        }

        return answer.Result;
    }

    private sealed class Inline : SynchronizationContext
    {
        public static readonly Inline Context = new();

        public override void Post(SendOrPostCallback callback, object? state) => callback(state);
    }
}
