using System.Diagnostics;
using System.Reflection;

namespace Streams.Tests;

/// <summary>Runs what could crash or fill memory in a child process with a capped heap.</summary>
internal static class Program
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Runs a static method of this assembly on a thread-pool thread of a new process, and fails if that does.</summary>
    public static void Isolated(Action scenario, int heapMegabytes = 64, params (string Name, string Value)[] environment)
    {
        Assert.True(scenario.Method.IsStatic, "A scenario must be a static method.");
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Program).Assembly.Location, scenario.Method.DeclaringType.FullName, scenario.Method.Name])
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"{heapMegabytes * 1024L * 1024:x}" },
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        using var child = Process.Start(start);
        var errors = child.StandardError.ReadToEndAsync();
        if (!child.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            child.Kill();
            Assert.Fail($"{scenario.Method.Name} hangs.");
        }

        Assert.True(child.ExitCode == 0, $"Exit code {child.ExitCode}: {errors.Result[..Math.Min(errors.Result.Length, 4000)]}");
    }

    private static Task Main(string[] args) => Task.Run(Type.GetType(args[0]).GetMethod(args[1], AnyStatic).CreateDelegate<Action>());
}
