using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Why a reader takes an element as a thunk.</summary>
internal enum Hold
{
    /// <summary>It may force the thunk at any later time.</summary>
    ToKeep,

    /// <summary>It starts to force the thunk before it moves on, but does not wait for the result.</summary>
    ToStart,
}

/// <summary>
/// A traversal as operators see it. It has no look-ahead and keeps nothing, so it is short to write; <see cref="NodeThriter{T}"/> adds
/// the public protocol once, on top. Its one reader takes each element at most once, by <see cref="CurrentAsync"/> or
/// <see cref="HoldAsync"/>, and after the end or a failure of the spine only disposes it. Any message may throw before it returns.
/// </summary>
internal abstract class AsyncStepper<T>(Traversal traversal) : IAsyncDisposable
{
    private bool isClosed;

    public Traversal Traversal { get; } = traversal;

    public CancellationToken Token => Traversal.Token;

    /// <summary>The element that <see cref="NextAsync"/> found.</summary>
    public T Value { get; protected set; } = default!;

    /// <summary>Not null if the current value may be, or refer to, a row that the next move overwrites.</summary>
    public virtual Loan? Loan => Loan.OfPlain<T>();

    /// <summary>Moves on without forcing.</summary>
    public abstract ValueTask<bool> MoveAsync();

    public abstract ValueTask<T> CurrentAsync();

    /// <summary>The current element as a thunk that does not depend on where this stepper is. It waits only to read a borrowed row.</summary>
    public abstract ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose);

    /// <summary>
    /// Moves on and forces, into <see cref="Value"/>. A failure of the element counts as one of the spine. It is a shortcut:
    /// an override makes the same calls as this does.
    /// </summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public virtual async ValueTask<bool> NextAsync()
    {
        if (!await MoveAsync().ConfigureAwait(false))
        {
            return false;
        }

        Value = await CurrentAsync().ConfigureAwait(false);
        return true;
    }

    /// <summary>Passes up to <paramref name="count"/> positions, and gives how many there were. Then there is no current element.</summary>
    public virtual async ValueTask<long> SkipAsync(long count)
    {
        var passed = 0L;
        while (passed < count && await MoveAsync().ConfigureAwait(false))
        {
            passed++;
        }

        return passed;
    }

    /// <summary>Moves on for a reader that keeps <paramref name="held"/> and outlives the end. There it closes what nothing needs.</summary>
    public async ValueTask<bool> MoveOnFromAsync(AsyncThunk<T> held)
    {
        var claims = Traversal.Claims;
        var wasLooking = claims.IsLooking;
        claims.IsLooking |= !held.IsEvaluated;
        claims.IsPinned |= claims.IsLooking;
        var found = await MoveAsync().ConfigureAwait(false);
        claims.IsLooking = wasLooking;
        if (!found && !claims.IsPinned && !AsyncUnforced<T>.AreLikely)
        {
            await DisposeAsync().ConfigureAwait(false);
        }

        return found;
    }

    /// <summary>Whether an asynchronous function of the current value, which may read it after an await, has to end before a move.</summary>
    public bool IsNeededByCall(Hold purpose) => Loan is { } loan && (purpose == Hold.ToKeep || loan.MayBeIn(typeof(T)));

    public ValueTask DisposeAsync()
    {
        (var wasClosed, isClosed) = (isClosed, true);
        return wasClosed ? default : CloseAsync();
    }

    protected abstract ValueTask CloseAsync();

    /// <summary>The loan of a value that was made from one with <paramref name="loan"/>.</summary>
    protected static Loan? Carried(Loan? loan) => loan is not null && (Unforced<T>.ArePossible || loan.IsNamedBy(typeof(T))) ? loan : null;

    /// <summary><see cref="HoldAsync"/> for an element that needs a borrowed row: it is computed now, and a failure is kept.</summary>
    protected async ValueTask<AsyncThunk<T>> ComputeNowAsync()
    {
        try
        {
            return AsyncThunk.Of(await CurrentAsync().ConfigureAwait(false));
        }
        catch (Exception error) when (!Token.IsCancellationRequested && Failure.IsOutcome(error))
        {
            return AsyncThunk.Failed<T>(error);
        }
    }
}
