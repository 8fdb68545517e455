using System.Diagnostics;

namespace Streams.Tests.Fusion;

/// <summary>Steers the tiers of a whole process, so it is for child processes only.</summary>
internal static class Tier
{
    private static long entries;

    /// <summary>How often a compiled method has been entered since <see cref="Watch"/>.</summary>
    public static long Entries => Interlocked.Read(ref entries);

    public static bool CallerIsCompiled => new StackTrace().ToString().Contains("CompiledPipeline", StringComparison.Ordinal);

    public static void Watch() =>
        Compiler.Prologue = code => code.Do(code.Constant(new Action(() => Interlocked.Increment(ref entries))).Call("Invoke"));

    /// <summary>Forgets all code, and compiles each shape after so many elements from now on. Null turns compilation off.</summary>
    public static void CompileAfter(int? elements, int stretch = 1 << 14)
    {
        Compiler.Reset();
        (Tiers.Threshold, Tiers.FirstFactor, Bulk.Stretch, Compiler.MostClasses) = (elements ?? 1, 1, stretch, int.MaxValue);
        AppContext.SetSwitch(Tiers.DisableSwitch, elements is null);
    }

    public static void NothingFailed() => Assert.True(Compiler.LastFailure is null, $"{Compiler.LastFailure}");
}
