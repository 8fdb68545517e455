using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// One run of a shared computation. It is cancelled when the last of its readers has cancelled, and it knows which other runs
/// wait for it, so that a wait that could never end throws instead.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer, and its token may be in use after the run.")]
internal sealed class Attempt
{
    private static readonly AsyncLocal<Attempt?> Ambient = new();
    private static readonly Lock Graph = new();

    private readonly TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource cancellation = new();
    private List<Attempt>? dependents;
    private int readers;

    /// <summary>The token of the run that the caller is part of, if any.</summary>
    public static CancellationToken AmbientToken => Ambient.Value?.Token ?? default;

    public CancellationToken Token => cancellation.Token;

    /// <summary>A failure for the readers of this run, which is not kept for later ones.</summary>
    public ExceptionDispatchInfo? PassingFailure { get; set; }

    /// <summary>Says that what the calling async method waits for from now on is not needed by the run that started it.</summary>
    public static void Detach() => Ambient.Value = null;

    /// <summary>Says that what the calling async method waits for from now on is needed by this run.</summary>
    public void Begin() => Ambient.Value = this;

    public void End() => done.SetResult();

    /// <summary>Waits for the end of the run, or until the reader has cancelled and left the run to others.</summary>
    /// <param name="start">Starts the run, if this reader is the one to do so.</param>
    /// <param name="outlivesReaders">Whether the run goes on even when nobody waits for it.</param>
    /// <param name="token">The reader's token.</param>
    public async ValueTask JoinAsync(Action? start, bool outlivesReaders, CancellationToken token)
    {
        var dependent = Ambient.Value;
        AddDependent(dependent, isNew: start is not null);
        Interlocked.Increment(ref readers);
        var hasLeft = 0;
        using var registration = token.UnsafeRegister(_ => Leave(), null);
        try
        {
            start?.Invoke();
            await done.Task.WaitAsync(token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!done.Task.IsCompleted)
            {
                // The callback may not have run yet, or may be running on another thread.
                await registration.DisposeAsync().ConfigureAwait(false);
                Leave();
            }
        }
        finally
        {
            RemoveDependent(dependent);
            if (cancellation.IsCancellationRequested)
            {
                await done.Task.ConfigureAwait(false);
            }
        }

        void Leave()
        {
            if (Interlocked.Exchange(ref hasLeft, 1) == 0 && Interlocked.Decrement(ref readers) == 0 && !outlivesReaders)
            {
                Cancellation.Cancel(cancellation);
            }
        }
    }

    private void AddDependent(Attempt? dependent, bool isNew)
    {
        if (dependent is null)
        {
            return;
        }

        lock (Graph)
        {
            if (!isNew && WaitsFor(dependent))
            {
                throw new InvalidOperationException(
                    "An element or a position of an async stream needs itself. Let it depend only on earlier positions.");
            }

            (dependents ??= []).Add(dependent);
        }
    }

    private void RemoveDependent(Attempt? dependent)
    {
        if (dependent is not null)
        {
            lock (Graph)
            {
                dependents!.Remove(dependent);
            }
        }
    }

    /// <summary>Whether this run is the other, or waits for it through any number of runs.</summary>
    private bool WaitsFor(Attempt other)
    {
        HashSet<Attempt> seen = [];
        Stack<Attempt> unvisited = new([other]);
        while (unvisited.TryPop(out var attempt))
        {
            if (!attempt.done.Task.IsCompleted && seen.Add(attempt))
            {
                attempt.dependents?.ForEach(unvisited.Push);
            }
        }

        return seen.Contains(this);
    }
}
