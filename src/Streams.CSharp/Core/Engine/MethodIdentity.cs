using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Tells the code of two delegates apart, which <see cref="Delegate.Method"/> is too slow for. It reads two private fields of
/// the runtime, as tokens only: they are compared, never called. Where they are missing, all delegates hash alike.
/// </summary>
internal static class MethodIdentity
{
    public static readonly bool IsReadable = RuntimeFeature.IsDynamicCodeCompiled && CanRead();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Hash(Delegate function) =>
        RuntimeFeature.IsDynamicCodeCompiled && IsReadable ? (uint)(Entry(function) + StaticEntry(function)) : 0;

    /// <summary>The code of an instance method, or a stub that static methods share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Entry(Delegate function) => EntryField(function);

    /// <summary>The code of a static method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long StaticEntry(Delegate function) => StaticEntryField(function);

    private static bool CanRead()
    {
        try
        {
            Delegate sample = CanRead;
            return (Entry(sample) | StaticEntry(sample)) != 0;
        }
        catch (MissingFieldException)
        {
            return false;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_methodPtr")]
    private static extern ref nint EntryField(Delegate function);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_methodPtrAux")]
    private static extern ref nint StaticEntryField(Delegate function);
}
