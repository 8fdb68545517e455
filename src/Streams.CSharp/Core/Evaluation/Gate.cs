namespace Streams;

/// <summary>
/// Lets one thread at a time do a piece of lazy work, and throws instead of waiting when the wait could never end.
/// Read <see cref="Stamp"/>, check whether the work is still needed, then call <see cref="TryEnter"/>; start
/// again if that gives false. A thread therefore waits only for the very work that it needs.
/// </summary>
internal abstract class Gate
{
    private const long OwnerBits = uint.MaxValue;

    private static readonly Dictionary<int, (Gate Gate, long Stamp)> Waiting = [];

    // The high half counts exits. The low half is the owner, or 0.
    private long state;
    private int waiters;

    protected long Stamp => Volatile.Read(ref state);

    protected static bool IsHeld(long stamp) => (stamp & OwnerBits) != 0;

    protected bool TryEnter(long stamp)
    {
        if (!IsHeld(stamp))
        {
            return Interlocked.CompareExchange(ref state, stamp | (uint)SpareThread.Evaluator, stamp) == stamp;
        }

        AwaitChange(stamp);
        return false;
    }

    /// <summary>For a gate that only one thread ever enters, which needs no atomic step. Others may wait for it.</summary>
    protected void EnterAlone(int evaluator) => Volatile.Write(ref state, state | (uint)evaluator);

    /// <summary>Waits until whoever was inside at <paramref name="stamp"/> has left.</summary>
    protected void AwaitExit(long stamp)
    {
        if (IsHeld(stamp))
        {
            AwaitChange(stamp);
        }
    }

    protected void Exit()
    {
        Volatile.Write(ref state, (state | OwnerBits) + 1);
        if (Volatile.Read(ref waiters) != 0)
        {
            WakeAll();
        }
    }

    private void WakeAll()
    {
        lock (this)
        {
            Monitor.PulseAll(this);
        }
    }

    private void AwaitChange(long stamp)
    {
        for (var spin = default(SpinWait); !spin.NextSpinWillYield; spin.SpinOnce())
        {
            if (Stamp != stamp)
            {
                return;
            }
        }

        var me = SpareThread.Evaluator;
        lock (Waiting)
        {
            if (LeadsTo(me, stamp))
            {
                throw new InvalidOperationException(
                    "A lazy value needs itself. In a recursive stream, each position may depend only on earlier ones.");
            }

            Waiting[me] = (this, stamp);
        }

        Interlocked.Increment(ref waiters);
        try
        {
            // Exit has no fence between its write and its read of waiters. This supplies one on its behalf.
            Interlocked.MemoryBarrierProcessWide();
            lock (this)
            {
                while (Stamp == stamp)
                {
                    Monitor.Wait(this);
                }
            }
        }
        finally
        {
            Interlocked.Decrement(ref waiters);
            lock (Waiting)
            {
                Waiting.Remove(me);
            }
        }
    }

    /// <summary>Whether this gate's owner is, or is waiting through others for, <paramref name="evaluator"/>.</summary>
    private bool LeadsTo(int evaluator, long stamp)
    {
        for (var wait = (Gate: this, Stamp: stamp); wait.Gate.Stamp == wait.Stamp;)
        {
            var owner = (int)(wait.Stamp & OwnerBits);
            if (owner == evaluator)
            {
                return true;
            }

            if (!Waiting.TryGetValue(owner, out wait))
            {
                break;
            }
        }

        return false;
    }
}
