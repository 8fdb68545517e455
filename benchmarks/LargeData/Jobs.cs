using System.Diagnostics;
using System.Globalization;
using Streams;

namespace LargeData;

/// <summary>The pipelines that are measured. Each runs in a process of its own, as comm and sort do.</summary>
internal static class Jobs
{
    /// <summary>Runs a job, and prints the most memory that the process had resident.</summary>
    public static void Run(string[] job)
    {
        switch (job)
        {
            case ["intersect", var first, var second, var output]:
                (Source.Lines(first).AsSorted() & Source.Lines(second).AsSorted()).WriteLines(output);
                break;
            case ["sort", var input, var memoryBytes, var output]:
                var options = new SortOptions { MemoryBytes = long.Parse(memoryBytes, CultureInfo.InvariantCulture) };
                Source.Lines(input).SortExternal(options).WriteLines(output);
                break;
            case ["words", var path]:
                WordCount.WithStreams(path);
                break;
            case ["linq-words", var path]:
                WordCount.WithLinq(path);
                break;
            default:
                throw new ArgumentException($"Unknown job: {string.Join(' ', job)}");
        }

        Console.WriteLine(Process.GetCurrentProcess().PeakWorkingSet64);
    }
}
