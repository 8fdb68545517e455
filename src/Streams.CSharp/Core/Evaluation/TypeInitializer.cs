using System.Diagnostics;

namespace Streams;

/// <summary>Any other thread that touches a type waits for its initializer, so the initializer must not wait for such a thread.</summary>
internal static class TypeInitializer
{
    /// <summary>Whether the caller is inside one. It walks the stack, which takes about as long as starting a thread.</summary>
    public static bool IsRunning =>
        Array.Exists(new StackTrace().GetFrames(), static frame => DiagnosticMethodInfo.Create(frame)?.Name == ".cctor");
}
