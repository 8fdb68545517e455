using System.Diagnostics;

namespace Streams.Tests;

/// <summary>The system's own programs, as oracles.</summary>
internal static class Tool
{
    public static bool Exists(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, name)));

    /// <summary>What a program prints under LC_ALL=C.</summary>
    public static byte[] Run(string name, params string[] arguments)
    {
        var start = new ProcessStartInfo(name, arguments) { RedirectStandardOutput = true, Environment = { ["LC_ALL"] = "C" } };
        using var child = Process.Start(start);
        using var output = new MemoryStream();
        child.StandardOutput.BaseStream.CopyTo(output);
        child.WaitForExit();
        Assert.Equal(0, child.ExitCode);
        return output.ToArray();
    }
}

/// <summary>A test that is skipped on Windows, and where one of the programs that it needs is absent.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(params string[] tools) =>
        Skip = !OperatingSystem.IsWindows() && tools.All(Tool.Exists) ? null : $"It needs {string.Join(", ", ["Unix", .. tools])}.";
}
