using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A function of each of some inputs, with all that a thunk for each would promise. A group is mostly read in order by one thread,
/// so the first thread to read, its leader, needs no thunk and no atomic step for as long as it does so. Any other read ends that,
/// and the elements that are left get thunks.
/// </summary>
internal sealed class LazyArray<TSource, T>(TSource[] inputs, Func<TSource, T> function) : Gate
{
    private const int Nobody = -1;

    private readonly T[] values = new T[inputs.Length];

    // Both are null once every element has a value or a thunk.
    private volatile TSource[]? inputs = inputs;
    private volatile Func<TSource, T>? function = function;
    private volatile Suspension<T>?[]? cells;
    private volatile bool isLeaderStopped;
    private volatile int computed;
    private int published;
    private int leader;

    // Where on its stack the leader last found room.
    private nuint checkedAt;

    public int Count => values.Length;

    /// <summary>All the values, or null if the leader has not computed them.</summary>
    public T[]? Values => computed == values.Length ? values : null;

    /// <summary>Whether a thread may compute values in order.</summary>
    public bool IsLedBy(int evaluator) => leader == evaluator || (leader == 0 && Interlocked.CompareExchange(ref leader, evaluator, 0) == 0);

    public T ValueAt(int index)
    {
        if (index < computed)
        {
            return values[index];
        }

        var me = SpareThread.Evaluator;
        return IsLedBy(me) && StackGuard.HasRoomAgain(ref checkedAt) ? Lead(index, me) : At(index).Value;
    }

    /// <summary><see cref="ValueAt"/> for the leader.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Lead(int index, int me) =>
        index == computed && cells is null && !IsHeld(Stamp) && TryComputeNext(me) ? values[index] : At(index).Value;

    public Thunk<T> At(int index)
    {
        var (all, compute) = (inputs, function);
        if (index < computed)
        {
            return Thunk.Of(values[index]);
        }

        // From here on the leader starts nothing, but it may be in the middle of one element.
        var thunks = StopLeader();
        var (stamp, next) = (Stamp, computed);
        if (index < next)
        {
            return Thunk.Of(values[index]);
        }

        if (Volatile.Read(ref thunks[index]) is { } known)
        {
            return new(known);
        }

        return new(index == next && IsHeld(stamp)
            ? new UnderWay(this, index, stamp)
            : Publish(index, new MapSuspension<TSource, T>(Thunk.Of(all![index]), compute!)));
    }

    private Suspension<T> Publish(int index, Suspension<T> cell)
    {
        if (Interlocked.CompareExchange(ref StopLeader()[index], cell, null) is { } earlier)
        {
            return earlier;
        }

        ReleaseIfDone(Interlocked.Increment(ref published) + computed);
        return cell;
    }

    private void ReleaseIfDone(int done)
    {
        if (done == values.Length)
        {
            (inputs, function) = (null, null);
        }
    }

    private bool TryComputeNext(int me)
    {
        EnterAlone(me);
        var index = computed;
        try
        {
            if (cells is not null)
            {
                return false;
            }

            values[index] = function!(inputs![index]);
            computed = index + 1;
            ReleaseIfDone(index + 1 + published);
            return true;
        }
        catch (Exception error) when (Failure.IsOutcome(error))
        {
            Publish(index, new FailedSuspension<T>(error));
            return false;
        }
        finally
        {
            Exit();
        }
    }

    private Suspension<T>?[] StopLeader()
    {
        if (!isLeaderStopped)
        {
            _ = cells ?? Interlocked.CompareExchange(ref cells, new Suspension<T>?[values.Length], null);

            // The leader has no fence between entering the gate and looking for cells. This supplies one on its behalf.
            if (Interlocked.CompareExchange(ref leader, Nobody, 0) is not (0 or Nobody) and var thread && thread != SpareThread.Evaluator)
            {
                Interlocked.MemoryBarrierProcessWide();
            }

            isLeaderStopped = true;
        }

        return cells!;
    }

    /// <summary>The element that the leader is computing. The wait is no part of its evaluation, so a wait that fails is not kept.</summary>
    private sealed class UnderWay(LazyArray<TSource, T> array, int index, long stamp) : Suspension<T>
    {
        protected override Suspension? Needs
        {
            get
            {
                array.AwaitExit(stamp);
                return Lacking(array.At(index).Cell);
            }
        }

        protected override T Evaluate() => array.At(index).Value;

        protected override void Release()
        {
        }
    }
}
