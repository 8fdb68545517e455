namespace Streams;

/// <summary>Waits for a channel. None needs the thread pool, so a busy pool cannot stall a traversal.</summary>
internal static class Blocking
{
    /// <summary>Blocks until a channel answers.</summary>
    public static bool Await(ValueTask<bool> answer)
    {
        Answered(answer).Wait();
        return answer.Result;
    }

    /// <summary>The same for a <see cref="Strand"/>.</summary>
    public static async ValueTask<bool> AwaitInStrand(ValueTask<bool> answer)
    {
        await Strand.After(Answered(answer));
        return answer.Result;
    }

    // With AsTask, the answer would travel through the pool.
    private static Task Answered(ValueTask<bool> answer)
    {
        if (answer.IsCompleted)
        {
            return Task.CompletedTask;
        }

        var answered = new TaskCompletionSource();
        var callers = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(Inline.Context);
        answer.GetAwaiter().UnsafeOnCompleted(answered.SetResult);
        SynchronizationContext.SetSynchronizationContext(callers);
        return answered.Task;
    }

    private sealed class Inline : SynchronizationContext
    {
        public static readonly Inline Context = new();

        public override void Post(SendOrPostCallback callback, object? state) => callback(state);
    }
}
