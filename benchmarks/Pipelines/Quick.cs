using System.Diagnostics;
using System.Globalization;

namespace Streams.Benchmarks;

/// <summary>The median time and the allocation of one contestant, and the time of its first call in a new process.</summary>
internal sealed record Measure(double Milliseconds, long Bytes, double? ColdMilliseconds);

internal sealed record Result(Row Row, Dictionary<string, Measure> Measures)
{
    public double Ratio(string contestant) => Measures[contestant].Milliseconds / Measures[Contestant.Loop].Milliseconds;

    public bool MeetsTarget => Ratio(Contestant.Ours) <= Row.Target.Factor * Row.Target.Rivals.Min(Ratio);
}

/// <summary>Runs all rows mixed in one process, as an application does, so that no library's code is tuned to one pipeline.</summary>
internal static class Quick
{
    private const int WarmUpRounds = 20, Rounds = 21;
    private const double SampleMilliseconds = 4, SlowMilliseconds = 100;

    public static List<Result> Run(List<Row> rows)
    {
        rows.ForEach(row => row.CheckResults());
        var samples = rows.SelectMany(row => row.Contestants).ToDictionary(c => c, _ => new List<(double Time, long Bytes)>());
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            foreach (var contestant in rows.SelectMany(row => row.Contestants))
            {
                // The slowest contestants warm up within one call, and would take most of the run.
                var taken = samples[contestant];
                if (round % 15 == 0 || taken[^1].Time < SlowMilliseconds)
                {
                    taken.Add(Sample(contestant));
                }
            }
        }

        return rows.ConvertAll(row => new Result(row, row.Contestants.ToDictionary(c => c.Name, c =>
        {
            var kept = samples[c][^(samples[c].Count * Rounds / (WarmUpRounds + Rounds))..];
            return new Measure(kept.Select(s => s.Time).Order().ElementAt(kept.Count / 2), kept.Min(s => s.Bytes), Cold(row, c));
        })));
    }

    public static double FirstCall(Contestant contestant)
    {
        GC.KeepAlive(Data.V);
        var start = Stopwatch.GetTimestamp();
        contestant.Run();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static (double Time, long Bytes) Sample(Contestant contestant)
    {
        // No contestant pays for the garbage of the one before.
        GC.Collect();
        contestant.Prepare();
        var (calls, bytes, start) = (0, GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        double elapsed;
        do
        {
            contestant.Run();
            calls++;
        }
        while ((elapsed = Stopwatch.GetElapsedTime(start).TotalMilliseconds) < SampleMilliseconds);
        return (elapsed / calls, (GC.GetAllocatedBytesForCurrentThread() - bytes) / calls);
    }

    private static double? Cold(Row row, Contestant contestant)
    {
        if (contestant.Name is not (Contestant.Ours or Contestant.Linq))
        {
            return null;
        }

        using var child = Process.Start(new ProcessStartInfo(Environment.ProcessPath!, ["cold", row.Name, contestant.Name]) { RedirectStandardOutput = true })!;
        return double.Parse(child.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }
}
