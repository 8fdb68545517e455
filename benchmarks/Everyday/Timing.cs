using System.Diagnostics;

namespace Everyday;

/// <summary>The median time and the allocation of one call.</summary>
internal readonly record struct Cost(double Nanoseconds, long Bytes);

internal sealed record Result(Row Row, Cost Streams, Cost Linq, Cost ZLinq)
{
    private const double BuildingNanoseconds = 40;

    public double Ratio => Streams.Nanoseconds / Linq.Nanoseconds;

    public double ZLinqRatio => ZLinq.Nanoseconds / Linq.Nanoseconds;

    public bool MeetsTarget => Row is { IsFullSort: true, Size: >= 1_000 }
        ? Ratio <= 0.7
        : Streams.Nanoseconds <= (1.25 * Linq.Nanoseconds) + BuildingNanoseconds;
}

/// <summary>Runs all rows mixed in one process, as an application does, so that no library's code is tuned to one query.</summary>
internal sealed record Timing(TimeSpan WarmUp, int Rounds, double SampleMilliseconds)
{
    public static Timing Full { get; } = new(TimeSpan.FromSeconds(25), Rounds: 21, SampleMilliseconds: 2);

    public static Timing Quick { get; } = new(TimeSpan.FromSeconds(10), Rounds: 9, SampleMilliseconds: 0.5);

    public List<Result> Run(List<Row> rows)
    {
        var queries = rows.SelectMany(row => row.Queries).ToArray();
        var repeats = Array.ConvertAll(queries, _ => 1);
        var last = new double[queries.Length];
        for (var (clock, round) = (Stopwatch.StartNew(), 0); clock.Elapsed < WarmUp; round++)
        {
            for (var i = 0; i < queries.Length; i++)
            {
                // A query that takes many samples' time sits out some rounds, or the others would hardly be warmed.
                if (round % (1 + (int)(last[i] / 1e6)) == 0)
                {
                    last[i] = Sample(queries[i], repeats[i]).Nanoseconds;
                    repeats[i] = (int)Math.Clamp(SampleMilliseconds * 1e6 / last[i], 1, 4 * repeats[i]);
                }
            }
        }

        var rounds = Enumerable.Range(0, Rounds).Select(Round).ToArray();
        return [.. rows.Select((row, i) => new Result(row, Median(3 * i), Median((3 * i) + 1), Median((3 * i) + 2)))];

        // The libraries take turns to go first in a row, since the first finds the data colder.
        Cost[] Round(int round)
        {
            var costs = new Cost[queries.Length];
            for (var turn = 0; turn < costs.Length; turn++)
            {
                var i = turn - (turn % 3) + ((turn + round) % 3);
                costs[i] = Sample(queries[i], repeats[i]);
            }

            return costs;
        }

        // A machine's speed drifts, so each sample is taken relative to LINQ's beside it.
        Cost Median(int query)
        {
            var linq = query - (query % 3) + 1;
            var ratio = Middle(rounds.Select(round => round[query].Nanoseconds / round[linq].Nanoseconds));
            return new(ratio * Middle(rounds.Select(round => round[linq].Nanoseconds)), rounds.Min(round => round[query].Bytes));
        }

        double Middle(IEnumerable<double> samples) => samples.Order().ElementAt(Rounds / 2);
    }

    private static Cost Sample(Query query, int repeats)
    {
        // This brings the data and the code into the processor's caches.
        query.Repeat(1 + (repeats / 4));
        var (bytes, start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        query.Repeat(repeats);
        var nanoseconds = (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency;
        return new(nanoseconds / repeats, (GC.GetAllocatedBytesForCurrentThread() - bytes) / repeats);
    }
}
