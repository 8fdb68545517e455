using Streams;
using Tour;

namespace LargeData;

/// <summary>The tour's word count beside the same program in LINQ, each in a process of its own.</summary>
internal static class WordCount
{
    private const int Rounds = 5;

    public static void WithStreams(string path) => Source.Lines(path).FlatMap(Words.Of).GroupOn(word => word, Reductions.Count<string>())
        .AsStream()
        .SortOn(entry => entry.Value, descending: true).ThenOn(entry => entry.Key)
        .Take(10)
        .ForEach(entry => Console.WriteLine($"{entry.Value}\t{entry.Key}"));

    public static void WithLinq(string path)
    {
        var commonest = File.ReadLines(path).SelectMany(Words.Of).CountBy(word => word)
            .OrderByDescending(entry => entry.Value).ThenBy(entry => entry.Key, StringComparer.Ordinal)
            .Take(10);
        foreach (var entry in commonest)
        {
            Console.WriteLine($"{entry.Value}\t{entry.Key}");
        }
    }

    public static int Compare(string path)
    {
        if (!File.Exists(path))
        {
            Console.Error.WriteLine($"There is no file '{path}'.");
            return 1;
        }

        var runs = Source.Enumerate(1, Rounds).Map(_ => (Ours: Command.Job("words", path).Run(), Linq: Command.Job("linq-words", path).Run())).Force();
        if (runs.Any(run => Counts(run.Ours.Output) != Counts(run.Linq.Output)))
        {
            Console.Error.WriteLine("Streams and LINQ give different counts.");
            return 1;
        }

        var (ours, linq) = (runs.Map(run => run.Ours.Seconds).Sort().Get(Rounds / 2), runs.Map(run => run.Linq.Seconds).Sort().Get(Rounds / 2));
        Console.WriteLine(Counts(runs.Head().Ours.Output));
        Console.WriteLine($"{new FileInfo(path).Length / 1e6:n0} MB: Streams {ours:f2} s, LINQ {linq:f2} s, ratio {ours / linq:f2}");
        return 0;

        // A job ends with a line about its memory.
        static string Counts(string output) => string.Join('\n', output.TrimEnd().Split('\n')[..^1]);
    }
}
