using System.Diagnostics;

namespace Streams;

/// <summary>
/// A value whose asynchronous computation may not have started yet. All readers share one computation, and its value or
/// failure is kept. If every reader cancels, so does the computation, and a later reader starts it again.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
public readonly struct AsyncThunk<T>
{
    private readonly T value;
    private readonly AsyncSuspension<T>? cell;

    internal AsyncThunk(T value) => this.value = value;

    internal AsyncThunk(AsyncSuspension<T> cell) => (value, this.cell) = (default!, cell);

    /// <summary>Whether the outcome, a value or a failure, is already known.</summary>
    public bool IsEvaluated => cell is null || cell.IsSettled;

    /// <summary>The value, computed now if need be.</summary>
    /// <param name="cancellationToken">It ends this reader's wait, and cancels the computation if no other reader is waiting.</param>
    /// <exception cref="InvalidOperationException">The value needs itself.</exception>
    public ValueTask<T> GetValueAsync(CancellationToken cancellationToken = default) => cell?.GetValueAsync(cancellationToken) ?? new(value);

    /// <summary>Shows the value if it is known. It evaluates nothing.</summary>
    public override string ToString() => cell?.ToString() ?? Display.Plain(value);

    /// <summary>Evaluates the thunk, and leaves a failure in it for whoever reads it.</summary>
    internal ValueTask SettleAsync(CancellationToken token) => cell?.SettleAsync(token) ?? default;
}

/// <summary>Makes async thunks.</summary>
public static class AsyncThunk
{
    /// <summary>A thunk that is already evaluated. It allocates nothing.</summary>
    public static AsyncThunk<T> Of<T>(T value) => new(value);

    /// <summary>A thunk that calls <paramref name="compute"/> when it is first read, with a token that stands for its readers.</summary>
    public static AsyncThunk<T> Delay<T>(Func<CancellationToken, Task<T>> compute)
    {
        ArgumentNullException.ThrowIfNull(compute);
        return Suspend(token => Returned.Task(compute(token), "AsyncThunk.Delay"));
    }

    internal static AsyncThunk<T> Suspend<T>(Func<CancellationToken, ValueTask<T>> compute) => new(new AsyncSuspension<T>(compute));

    internal static AsyncThunk<T> Failed<T>(Exception error) => new(new AsyncSuspension<T>(error));

    internal static AsyncThunk<T> From<T>(Thunk<T> thunk)
    {
        if (!thunk.IsEvaluated)
        {
            return Later(thunk);
        }

        try
        {
            return Of(thunk.Value);
        }
        catch (Exception error)
        {
            return Failed<T>(error);
        }

        static AsyncThunk<T> Later(Thunk<T> thunk) => Suspend<T>(_ => new(thunk.Value));
    }

    /// <summary>A thunk that needs <paramref name="first"/> and then <paramref name="second"/>.</summary>
    internal static AsyncThunk<(TFirst, TSecond)> Pair<TFirst, TSecond>(AsyncThunk<TFirst> first, AsyncThunk<TSecond> second) =>
        Suspend(async token => (await first.GetValueAsync(token).ConfigureAwait(false), await second.GetValueAsync(token).ConfigureAwait(false)));
}
