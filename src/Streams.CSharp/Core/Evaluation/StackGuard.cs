using System.Collections;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Keeps deep recursion from killing the process. When the caller's stack runs low, the work continues on a
/// <see cref="SpareThread"/> while the caller waits; when that runs low too, it throws.
/// </summary>
internal static class StackGuard
{
    /// <summary>
    /// The runtime calls a stack low when 128 KiB are left, which is all that a small thread ever has. So work may go this far
    /// below the shallowest point at which its thread was found low, and a shallow pipeline stays where it is.
    /// </summary>
    private const int GraceBytes = 24 * 1024;

    [ThreadStatic]
    private static nuint shallowestLow;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack() || IsWithinGrace();

    /// <summary><see cref="HasRoom"/> for a loop, which need not ask again from the very place where there was room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasRoomAgain(ref nuint checkedAt)
    {
        byte local = 0;
        var here = AddressOf(ref local);
        if (here != checkedAt)
        {
            checkedAt = HasRoom ? here : 0;
        }

        return checkedAt != 0;
    }

    /// <summary>Calls <paramref name="work"/> where there is stack for it.</summary>
    public static TResult Call<TState, TResult>(TState state, Func<TState, TResult> work) =>
        HasRoom ? work(state) : SpareThread.IsAllowed && !SpareThread.IsCurrent ? SpareThread.Run(state, work) : throw TooDeep();

    /// <summary>Disposes <paramref name="resource"/> however deep the stack is, since closing must not fail.</summary>
    public static void Dispose(IDisposable? resource)
    {
        if (HasRoom || resource is null || !SpareThread.IsAllowed)
        {
            resource?.Dispose();
            return;
        }

        SpareThread.Run(resource, static r =>
        {
            r.Dispose();
            return true;
        });
    }

    /// <summary>Moves an enumerator where there is stack for it.</summary>
    public static bool MoveNext(IEnumerator enumerator) => Call(enumerator, static deep => deep.MoveNext());

    private static InsufficientExecutionStackException TooDeep() =>
        new("Streams or thunks are nested too deeply. Flatten the nesting, or define a self-referring stream with Source.Recursive.");

    private static nuint AddressOf(ref byte local) => (nuint)Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsWithinGrace()
    {
        byte local = 0;
        var here = AddressOf(ref local);
        shallowestLow = Math.Max(shallowestLow, here);
        return shallowestLow - here < GraceBytes;
    }
}
