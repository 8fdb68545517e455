using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace Streams.Tests.Text;

/// <summary>Runs scripts that write files from a child process, which can have its own user, mounts, descriptors and faults.</summary>
internal static class Shell
{
    /// <summary>What a script puts before a command to run it as a user with no privileges, who is also in group 4242.</summary>
    public const string Nobody = "setpriv --reuid=65534 --regid=65534 --groups=4242";

    // "write PATH" runs the writer behind the command in $under. The folder "tmp" beside the working one is its temporary folder.
    private const string Prelude = """
        set -e
        umask 022
        chmod 755 .
        mkdir -m 1777 tmp
        mkdir -m 755 work
        export TMPDIR="$PWD/tmp"
        cd work
        write() { TARGET="$1" $under "$HOST" "$TESTS" Streams.Tests.Text.Shell "$WRITER"; }

        """;

    private static readonly ConcurrentDictionary<string, bool> Probes = new();

    /// <summary>What a script prints, run in a new folder.</summary>
    public static string Run(string script, string writer = nameof(Ours), bool ownMounts = false)
    {
        var (exitCode, output) = Start(script, writer, ownMounts);
        Assert.True(exitCode == 0, $"Exit code {exitCode}: {output}");
        return output;
    }

    /// <summary>Why to skip a test, unless a script that uses what the test needs succeeds here.</summary>
    public static string SkipUnless(string probe) =>
        OperatingSystem.IsLinux() && Probes.GetOrAdd(probe, _ => Start(probe, "", ownMounts: false).ExitCode == 0)
            ? null
            : $"It needs Linux, and the tools and privileges for: {probe}";

    public static void Ours() => Report(path => NewLines().WriteLines(path));

    public static void Oracle() => Report(path => File.WriteAllLines(path, NewLines()));

    public static void Failing() => Report(path => Source.Repeat("new").Take(50_000).Concat(Check.ThenFails<string>()).WriteLines(path));

    public static void Echoing() => Report(path => Source.Lines(Environment.GetEnvironmentVariable("INPUT")).WriteLines(path));

    private static IStream<string> NewLines() =>
        Source.Repeat("new").Take(int.Parse(Environment.GetEnvironmentVariable("COUNT") ?? "1", CultureInfo.InvariantCulture));

    private static void Report(Action<string> write)
    {
        try
        {
            write(Environment.GetEnvironmentVariable("TARGET"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var detail = Environment.GetEnvironmentVariable("EXPLAIN") is null ? "" : $": {error.Message}";
            Console.Error.WriteLine(error.GetType().Name + detail);
        }
    }

    private static (int ExitCode, string Output) Start(string script, string writer, bool ownMounts)
    {
        using var scratch = new Scratch();
        string[] command = [.. ownMounts ? new[] { "unshare", "--mount" } : [], "sh", "-c", $"exec 2>&1\n{Prelude}{script}"];
        using var child = Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            Environment =
            {
                ["LC_ALL"] = "C",
                ["HOST"] = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                ["TESTS"] = typeof(Shell).Assembly.Location,
                ["WRITER"] = writer,

                // With these, the runtime makes no files of its own.
                ["DOTNET_EnableDiagnostics"] = "0",
                ["DOTNET_EnableWriteXorExecute"] = "0",
            },
        });
        var output = child.StandardOutput.ReadToEndAsync();
        if (!child.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            child.Kill(entireProcessTree: true);
            Assert.Fail($"This hangs: {script}");
        }

        return (child.ExitCode, output.Result);
    }
}

/// <summary>A theory that is skipped except on Linux, and where a script that tries out what it needs fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute(string probe = "true") => Skip = Shell.SkipUnless(probe);
}
