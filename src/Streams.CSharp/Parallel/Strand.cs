using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Runs one asynchronous method on a thread of its own, and never on the pool. While the method waits, the thread has no
/// reference to it. So a traversal that was dropped half read can be collected, even if its own functions refer to it.
/// </summary>
/// <param name="keepsThread">Whether the thread stays however long it is idle, for work that may hold a lock or the like.</param>
internal sealed class Strand(bool keepsThread)
{
    private const int IdleMilliseconds = 2_000;

    [ThreadStatic]
    private static Strand? current;

    private readonly object gate = new();
    private volatile Action? next;
    private bool hasThread;
    private bool isFinished;

    public bool IsCurrent => current == this;

    /// <summary>What a strand's method awaits, to go on in that strand once the task is complete.</summary>
    public static Resumption After(Task task) => new(task);

    public Task Start(Func<Task> work)
    {
        var finished = new TaskCompletionSource();
        Post(async () =>
        {
            var whole = work();
            await whole.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            isFinished = true;
            finished.SetFromTask(whole);
        });
        return finished.Task;
    }

    private void Post(Action step)
    {
        lock (gate)
        {
            next = step;
            Monitor.Pulse(gate);
            if (!hasThread)
            {
                new Thread(Serve) { IsBackground = true, Name = "Streams background" }.Start();
                hasThread = true;
            }
        }
    }

    private void Serve()
    {
        current = this;
        while (!isFinished && AwaitStep())
        {
            RunStep();
        }
    }

    private bool AwaitStep()
    {
        for (var spin = default(SpinWait); next is null && spin.Count < 35;)
        {
            spin.SpinOnce(sleep1Threshold: -1);
        }

        lock (gate)
        {
            while (next is null && Monitor.Wait(gate, keepsThread ? Timeout.Infinite : IdleMilliseconds))
            {
            }

            return hasThread = next is not null;
        }
    }

    // A frame of its own, which is gone before the next wait.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RunStep() => Interlocked.Exchange(ref next, null)!();

    internal readonly struct Resumption(Task task) : INotifyCompletion
    {
        public bool IsCompleted => task.IsCompleted;

        public Resumption GetAwaiter() => this;

        public void GetResult() => task.GetAwaiter().GetResult();

        public void OnCompleted(Action continuation)
        {
            var strand = current!;
            task.ContinueWith(_ => strand.Post(continuation), default, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
        }
    }
}
