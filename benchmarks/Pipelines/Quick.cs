using System.Diagnostics;
using System.Globalization;

namespace Streams.Benchmarks;

/// <summary>The median time and the allocation of one contestant, and the time of its first call in a new process.</summary>
internal sealed record Measure(double Milliseconds, long Bytes, double? ColdMilliseconds);

internal sealed record Result(Row Row, Dictionary<string, Measure> Measures)
{
    public double Ratio(string contestant) => Measures[contestant].Milliseconds / Measures[Contestant.Loop].Milliseconds;

    public bool MeetsTarget => Ratio(Contestant.Ours) <= Row.Target.Factor * Row.Target.Rivals.Min(Ratio);

    public bool? MeetsColdTarget =>
        Measures.TryGetValue(Contestant.Linq, out var linq) ? Measures[Contestant.Ours].ColdMilliseconds <= 2 * linq.ColdMilliseconds : null;
}

/// <summary>Runs all rows mixed in one process, as an application does, so that no library's code is tuned to one pipeline.</summary>
internal static class Quick
{
    // The runtime optimises a method after 30 calls, profiles it for 30 more, and only then gives it its final code.
    private const int WarmUpRounds = 65, Rounds = 15, ColdRuns = 3, Seed = 1;
    private const double SampleMilliseconds = 4, LongestWarmUpMilliseconds = 600;

    public static List<Result> Run(List<Row> rows)
    {
        rows.ForEach(row => row.CheckResults());

        // LazyList takes up to a second a call and leaves a heap that would slow its neighbours, so it goes last.
        var isSlow = rows.SelectMany(row => row.Contestants).ToLookup(c => c.Name == Contestant.LazyList);
        var samples = Samples([.. isSlow[false]], WarmUpRounds, Rounds).Concat(Samples([.. isSlow[true]], 0, 3)).ToLookup(s => s.Of);
        return rows.ConvertAll(row => new Result(row, row.Contestants.ToDictionary(c => c.Name, c =>
            new Measure(samples[c].Select(s => s.Time).Order().ElementAt(samples[c].Count() / 2), samples[c].Min(s => s.Bytes), Cold(row, c)))));
    }

    public static double FirstCall(Contestant contestant)
    {
        GC.KeepAlive(Data.V);
        var start = Stopwatch.GetTimestamp();
        contestant.Run();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static List<(Contestant Of, double Time, long Bytes)> Samples(List<Contestant> contestants, int warmUps, int rounds)
    {
        var spent = new double[contestants.Count];
        for (var round = 0; round < warmUps; round++)
        {
            for (var i = 0; i < spent.Length; i++)
            {
                spent[i] += spent[i] < LongestWarmUpMilliseconds ? Sample(contestants[i], milliseconds: 0).Time : 0;
            }
        }

        // A large collection gives memory back to the system, and whoever allocates next pays the page faults. So each round has its own order.
        var (random, order) = (new Random(Seed), contestants.ToArray());
        List<(Contestant, double, long)> samples = [];
        for (var round = 0; round < rounds; round++)
        {
            random.Shuffle(order);
            samples.AddRange(order.Select(contestant => Sample(contestant, SampleMilliseconds)));
        }

        return samples;
    }

    private static (Contestant Of, double Time, long Bytes) Sample(Contestant contestant, double milliseconds)
    {
        var (calls, bytes, start) = (0, GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        double elapsed;
        do
        {
            contestant.Run();
            calls++;
        }
        while ((elapsed = Stopwatch.GetElapsedTime(start).TotalMilliseconds) < milliseconds);
        return (contestant, elapsed / calls, (GC.GetAllocatedBytesForCurrentThread() - bytes) / calls);
    }

    private static double? Cold(Row row, Contestant contestant)
    {
        if (contestant.Name is not (Contestant.Ours or Contestant.Linq))
        {
            return null;
        }

        return Enumerable.Range(0, ColdRuns).Select(_ => Run()).Order().ElementAt(ColdRuns / 2);

        double Run()
        {
            var start = new ProcessStartInfo(Environment.ProcessPath!, ["cold", row.Name, contestant.Name]) { RedirectStandardOutput = true };
            using var child = Process.Start(start)!;
            return double.Parse(child.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
        }
    }
}
