// Times each job sequentially, as a parallel flow and with PLINQ, and fails if their results differ.
// Usage: dotnet run -c Release --project benchmarks/ParallelFlows [-- --quick]
using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using Streams;

if (args is not ([] or ["--quick"]))
{
    Console.Error.WriteLine("Usage: ParallelFlows [--quick]");
    return 2;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var (steps, rounds) = args is [] ? (200_000_000, 7) : (4_000_000, 1);
var degree = Math.Max(2, Environment.ProcessorCount);
Job[] jobs = [Map(400_000), Map(40_000), Map(4_000), Map(400), Map(40), UnevenMap(40_000), GroupOn(4_000)];

Console.WriteLine($"{Environment.ProcessorCount} processors, degree {degree}, .NET {Environment.Version}, median of {rounds}\n");
Console.WriteLine("| Job | Elements | Each, µs | Sequential, ms | Parallel, ms | PLINQ, ms | Speed-up | Time against PLINQ |");
Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
foreach (var job in jobs)
{
    // The contestants take turns, so that a slow spell of the machine falls on all three. The first round only warms up.
    var runs = Enumerable.Range(0, rounds + 1).Select(_ => new[] { Time(job.Sequential), Time(job.Parallel), Time(job.Plinq) }).ToList();
    if (runs.Find(round => round.Any(run => run.Result != runs[0][0].Result)) is { } wrong)
    {
        Console.Error.WriteLine($"{job.Name}: sequential, parallel and PLINQ gave {string.Join(", ", wrong.Select(run => run.Result))}.");
        return 1;
    }

    var (sequential, parallel, plinq) = (Median(0), Median(1), Median(2));
    Console.WriteLine(
        $"| {job.Name} | {job.Size:N0} | {1000 * sequential / job.Size:N1} | {sequential:N0} | {parallel:N0} | {plinq:N0} " +
        $"| {sequential / parallel:N2} | {parallel / plinq:N2} |");

    double Median(int contestant) => runs.Skip(1).Select(round => round[contestant].Milliseconds).Order().ElementAt(rounds / 2);
}

return 0;

Job Map(int cost) => Mapping("map", steps / cost, x => Churn(x, cost));

// The cost rises along the input, from nothing to twice the mean.
Job UnevenMap(int cost) => Mapping("map, rising cost", steps / cost, x => Churn(x, (int)(2L * x * cost / (steps / cost))));

Job Mapping(string name, int size, Func<int, ulong> f)
{
    var input = Enumerable.Range(0, size).ToArray();
    return new(
        name,
        size,
        () => input.AsStream().Map(f).Fold(0UL, Digest),
        () => input.AsStream().Parallel(degree).Map(f).Sequential().Fold(0UL, Digest),
        () => input.AsParallel().AsOrdered().WithDegreeOfParallelism(degree).Select(f).AsEnumerable().Aggregate(0UL, Digest));
}

Job GroupOn(int cost)
{
    var input = Enumerable.Range(0, steps / cost).ToArray();
    return new(
        "count by a costly key",
        input.Length,
        () => Summary(input.AsStream().GroupOn(Key, Reductions.Count<int>())),
        () => Summary(input.AsStream().Parallel(degree).GroupOn(Key, Reductions.Count<int>())),
        () => Summary(input.AsParallel().AsOrdered().WithDegreeOfParallelism(degree).GroupBy(Key)
            .Select(group => KeyValuePair.Create(group.Key, group.LongCount()))));

    ulong Key(int x) => Churn(x, cost) % 100;

    static ulong Summary(IEnumerable<KeyValuePair<ulong, long>> counts) =>
        counts.Aggregate(0UL, (digest, count) => Digest(Digest(digest, count.Key), (ulong)count.Value));
}

// Steps of a xorshift generator: each needs the last, and none touches memory. All contestants call the same machine code.
[MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
static ulong Churn(int seed, int steps)
{
    var x = (ulong)seed + 1;
    for (var i = 0; i < steps; i++)
    {
        x ^= x << 13;
        x ^= x >> 7;
        x ^= x << 17;
    }

    return x;
}

// It depends on the order of the elements.
static ulong Digest(ulong digest, ulong x) => (digest * 31) + x;

static (ulong Result, double Milliseconds) Time(Func<ulong> run)
{
    GC.Collect();
    var started = Stopwatch.GetTimestamp();
    return (run(), Stopwatch.GetElapsedTime(started).TotalMilliseconds);
}

internal sealed record Job(string Name, int Size, Func<ulong> Sequential, Func<ulong> Parallel, Func<ulong> Plinq);
