namespace Streams;

/// <summary>
/// One traversal of an async stream. Moving and reading are separate messages, so an element can be passed without being
/// computed. Await each message before sending the next; only <see cref="DisposeAsync"/> may come at any time.
/// </summary>
public abstract class AsyncThriter<T> : IAsyncDisposable
{
    /// <summary>
    /// The element at this position as a thunk that shares its one computation with <see cref="CurrentAsync"/> and
    /// stays valid after the thriter moves on.
    /// </summary>
    /// <exception cref="InvalidOperationException">The thriter has not advanced yet.</exception>
    public abstract AsyncThunk<T> DelayedCurrent { get; }

    /// <summary>Whether there is another position. It can be repeated, and never changes the current element.</summary>
    public abstract ValueTask<bool> HasNextAsync();

    /// <summary>Moves to the next position without computing its element. It needs no <see cref="HasNextAsync"/> first.</summary>
    /// <exception cref="NoSuchElementException">There is no next position.</exception>
    public abstract ValueTask AdvanceNextAsync();

    /// <summary>
    /// The element at this position, computed at most once, under the traversal's token. If it throws, the thriter can still advance.
    /// </summary>
    /// <exception cref="InvalidOperationException">The thriter has not advanced yet.</exception>
    public abstract ValueTask<T> CurrentAsync();

    /// <summary>Cancels what is under way, waits for it, and closes what this traversal opened. The default does nothing.</summary>
    public virtual ValueTask DisposeAsync() => default;
}
