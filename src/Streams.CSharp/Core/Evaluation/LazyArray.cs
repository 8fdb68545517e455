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

    // Null once every value is there.
    private TSource[]? inputs = inputs;
    private volatile Suspension<T>?[]? cells;
    private volatile bool isLeaderStopped;
    private volatile int computed;
    private int leader;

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
        return IsLedBy(me) && (index > 0 || StackGuard.HasRoom) ? Lead(index, me) : At(index).Value;
    }

    /// <summary><see cref="ValueAt"/> for the leader.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Lead(int index, int me) => index == computed && !IsHeld(Stamp) && TryComputeNext(me) ? values[index] : At(index).Value;

    public Thunk<T> At(int index)
    {
        var all = Volatile.Read(ref inputs);
        if (index < computed)
        {
            return Thunk.Of(values[index]);
        }

        // From here on the leader starts nothing, but it may be in the middle of one element.
        var thunks = StopLeader();
        var (stamp, next) = (Stamp, computed);
        if (index <= next)
        {
            if (index < next)
            {
                return Thunk.Of(values[index]);
            }

            if (IsHeld(stamp))
            {
                return AfterLeader(index, stamp);
            }
        }

        return new(Volatile.Read(ref thunks[index]) ?? Publish(thunks, index, new MapSuspension<TSource, T>(Thunk.Of(all![index]), function)));
    }

    private static Suspension<T> Publish(Suspension<T>?[] thunks, int index, Suspension<T> cell) =>
        Interlocked.CompareExchange(ref thunks[index], cell, null) ?? cell;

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

            values[index] = function(inputs![index]);
            computed = index + 1;
            if (index + 1 == values.Length)
            {
                Volatile.Write(ref inputs, null);
            }

            return true;
        }
        catch (Exception error) when (Failure.IsOutcome(error))
        {
            Publish(StopLeader(), index, new FailedSuspension<T>(error));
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

    private Thunk<T> AfterLeader(int index, long stamp) => Thunk.Delay(() =>
    {
        AwaitExit(stamp);
        return At(index).Value;
    });
}
