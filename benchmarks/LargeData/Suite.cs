using System.Globalization;
using System.Security.Cryptography;
using Streams;

namespace LargeData;

/// <summary>Generates the files, runs the contestants in turn, checks their results and prints Markdown tables.</summary>
internal sealed class Suite(string folder, long lines, long memoryBytes, int rounds)
{
    private readonly string unsorted = Path.Combine(folder, "unsorted"), first = Path.Combine(folder, "first");
    private readonly string second = Path.Combine(folder, "second");
    private readonly string ours = Path.Combine(folder, "ours"), theirs = Path.Combine(folder, "theirs");

    private Command Intersect => Command.Job("intersect", first, second, ours);

    private Command Comm => new("sh", "-c", "exec comm -12 \"$0\" \"$1\" > \"$2\"", first, second, theirs);

    private static bool HasTools => Command.Exists("comm") && Command.Exists("sort");

    public static int Run(long lines, long memoryBytes, int rounds)
    {
        var folder = Directory.CreateTempSubdirectory("streams-large-data-");
        try
        {
            var suite = new Suite(folder.FullName, lines, memoryBytes, rounds);
            Console.WriteLine(
                $"{lines:n0} lines a file, {memoryBytes / 1024:n0} KiB for sorting, {Environment.ProcessorCount} cores, median of {rounds}\n");
            suite.CompareTimes();
            suite.CompareSizes();
            return 0;
        }
        catch (InvalidDataException wrong)
        {
            Console.Error.WriteLine(wrong.Message);
            return 1;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static byte[] Hash(string path)
    {
        using var file = File.OpenRead(path);
        return SHA256.HashData(file);
    }

    private static double PeakMebibytes(Command job) => double.Parse(job.Run().Output, CultureInfo.InvariantCulture) / (1 << 20);

    private Command Sort(string output) => Command.Job("sort", unsorted, $"{memoryBytes}", output);

    private void CompareTimes()
    {
        if (!HasTools)
        {
            Console.WriteLine("comm and sort are not both installed, so the comparison with them is skipped.\n");
            return;
        }

        Console.WriteLine("| Job | Lines | File | Streams | comm or sort | Ratio |\n|---|---|---|---|---|---|");
        foreach (var corpus in new[] { Corpus.Keys, Corpus.Urls })
        {
            corpus.Write(unsorted, 0, lines);
            Report("sort", corpus, Race(Sort(ours), new("sort", "-S", $"{memoryBytes}b", "-o", theirs, unsorted)));

            // The two files have half their lines in common.
            File.Move(ours, first, overwrite: true);
            corpus.Write(unsorted, lines / 2, lines);
            Sort(second).Run();
            Report("intersect", corpus, Race(Intersect, Comm));
        }

        Console.WriteLine();
    }

    private void Report(string job, Corpus corpus, (double Ours, double Theirs) time) => Console.WriteLine(
        $"| {job} | {corpus.Name} | {new FileInfo(unsorted).Length / 1e6:n0} MB | "
        + $"{time.Ours:f2} s | {time.Theirs:f2} s | {time.Ours / time.Theirs:f2} |");

    /// <summary>The median times of two commands, which must write the same bytes.</summary>
    private (double Ours, double Theirs) Race(Command streams, Command tool)
    {
        var times = Source.Enumerate(1, rounds).Map(_ => (Ours: Time(streams, ours), Theirs: Time(tool, theirs))).Force();
        if (!Hash(ours).SequenceEqual(Hash(theirs)))
        {
            throw new InvalidDataException($"The results of \"{string.Join(' ', streams.Arguments)}\" and of {tool.Program} differ.");
        }

        return (times.Map(t => t.Ours).Sort().Get(rounds / 2), times.Map(t => t.Theirs).Sort().Get(rounds / 2));

        static double Time(Command command, string output)
        {
            File.Delete(output);
            return command.Run().Seconds;
        }
    }

    private void CompareSizes()
    {
        Console.WriteLine("| Lines | Peak memory of sort | Peak memory of intersect | Time of intersect over comm |\n|---|---|---|---|");
        foreach (var count in new[] { lines, 10 * lines })
        {
            Corpus.Keys.Write(unsorted, 0, count);
            var sorting = PeakMebibytes(Sort(first));
            Source.Lines(first).FilterIndex(i => i % 2 == 0).WriteLines(second);
            var intersecting = PeakMebibytes(Intersect);
            if (new FileInfo(first).Length != new FileInfo(unsorted).Length || !Hash(ours).SequenceEqual(Hash(second)))
            {
                throw new InvalidDataException($"The results for {count:n0} lines are wrong.");
            }

            var ratio = HasTools && Race(Intersect, Comm) is var time ? $"{time.Ours / time.Theirs:f2}" : "";
            Console.WriteLine($"| {count:n0} | {sorting:f0} MiB | {intersecting:f0} MiB | {ratio} |");
        }
    }
}
