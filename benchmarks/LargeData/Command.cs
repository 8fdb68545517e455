using System.Diagnostics;

namespace LargeData;

/// <summary>A program to run under LC_ALL=C.</summary>
internal sealed record Command(string Program, params string[] Arguments)
{
    public static Command Job(params string[] job) => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? new(Environment.ProcessPath!, [typeof(Command).Assembly.Location, "job", .. job])
        : new(Environment.ProcessPath!, ["job", .. job]);

    public static bool Exists(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, program)));

    /// <summary>The time from the start of the process to its exit, and what it printed.</summary>
    public (double Seconds, string Output) Run()
    {
        var clock = Stopwatch.StartNew();
        using var child = Process.Start(
            new ProcessStartInfo(Program, Arguments) { RedirectStandardOutput = true, Environment = { ["LC_ALL"] = "C" } })!;
        var output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, output)
            : throw new InvalidOperationException($"{Program} {string.Join(' ', Arguments)} exited with code {child.ExitCode}.");
    }
}
