// Async streams against the framework, as ratios in one run. "--quick" only checks that the contestants agree.
using System.Diagnostics;
using System.Globalization;
using Streams;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var isQuick = args is ["--quick"];
var (size, rounds, calls) = isQuick ? (10_000, 1, 100) : (1_000_000, 15, 1_000);
var array = Enumerable.Range(0, size).ToArray();
Task<int>[] ready = [.. Enumerable.Range(0, 1024).Select(Task.FromResult)];
Task<bool>[] answers = [Task.FromResult(true), Task.FromResult(false)];

Console.WriteLine("| Pipeline | Streams, ns an element | LINQ | Ratio | Streams, bytes an element |\n|---|---|---|---|---|");
await Compare("Map", () => Sum(Iterator().AsAsyncStream().Map(x => x * 3)), () => Sum(Iterator().Select(x => x * 3)));
await Compare("Filter", () => Sum(Iterator().AsAsyncStream().Filter(x => x % 2 == 0)), () => Sum(Iterator().Where(x => x % 2 == 0)));
await Compare(
    "Filter, Map",
    () => Sum(Iterator().AsAsyncStream().Filter(x => x % 2 == 0).Map(x => x * 3)),
    () => Sum(Iterator().Where(x => x % 2 == 0).Select(x => x * 3)));
await Compare(
    "Map, Filter, over an array",
    () => Sum(array.AsAsyncStream().Map(x => x * 3).Filter(x => x % 2 == 0)),
    () => Sum(array.ToAsyncEnumerable().Select(x => x * 3).Where(x => x % 2 == 0)));
await Compare(
    "MapAsync",
    () => Sum(Iterator().AsAsyncStream().MapAsync((x, _) => ready[x % 1024])),
    () => Sum(Iterator().Select((int x, CancellationToken _) => new ValueTask<int>(ready[x % 1024]))));
await Compare(
    "FilterAsync",
    () => Sum(Iterator().AsAsyncStream().FilterAsync((x, _) => answers[x % 2])),
    () => Sum(Iterator().Where((int x, CancellationToken _) => new ValueTask<bool>(answers[x % 2]))));
await Compare(
    "Filter, Map, and each library's own sum",
    () => Iterator().AsAsyncStream().Filter(x => x % 2 == 0).Map(x => x * 3L).ReduceAsync(Reductions.Sum<long>()).AsTask(),
    () => Iterator().Where(x => x % 2 == 0).Select(x => x * 3L).SumAsync().AsTask());
await Compare(
    "Filter, Map, when every element waits for the pool",
    () => Sum(Yielding().AsAsyncStream().Filter(x => x % 2 == 0).Map(x => x * 3)),
    () => Sum(Yielding().Where(x => x % 2 == 0).Select(x => x * 3)),
    elements: size / 20);

Console.WriteLine($"\n| {calls} calls of 20 ms, 64 at a time | Streams, ms | Parallel.ForEachAsync | Ratio |\n|---|---|---|---|");
await Overlap("Concurrent", s => s.Concurrent(64));
await Overlap("ConcurrentUnordered", s => s.ConcurrentUnordered(64));

async IAsyncEnumerable<int> Iterator()
{
    for (var i = 0; i < size; i++)
    {
        yield return i;
    }
}

async IAsyncEnumerable<int> Yielding()
{
    for (var i = 0; i < size / 20; i++)
    {
        await Task.Yield();
        yield return i;
    }
}

async Task Compare(string name, Func<Task<long>> ours, Func<Task<long>> theirs, int? elements = null)
{
    double count = elements ?? size;

    // The first rounds let the runtime compile its last tier.
    await Race(ours, theirs, rounds);
    var (our, their) = await Race(ours, theirs, rounds);
    var before = GC.GetTotalAllocatedBytes(precise: true);
    await ours();
    var bytes = (GC.GetTotalAllocatedBytes(precise: true) - before) / count;
    Console.WriteLine($"| {name} | {our.TotalNanoseconds / count:F1} | {their.TotalNanoseconds / count:F1} | {our / their:F2} | {bytes:F2} |");
}

async Task Overlap(string name, Func<IAsyncStream<int>, IAsyncStream<int>> overlap)
{
    var (our, their) = await Race(() => Sum(overlap(Enumerable.Range(0, calls).AsAsyncStream().MapAsync(Call))), Framework, (rounds + 1) / 2);
    Console.WriteLine($"| {name} | {our.TotalMilliseconds:F0} | {their.TotalMilliseconds:F0} | {our / their:F2} |");

    async Task<long> Framework()
    {
        var sum = 0L;
        ParallelOptions options = new() { MaxDegreeOfParallelism = 64 };
        await Parallel.ForEachAsync(Enumerable.Range(0, calls), options, async (x, token) => Interlocked.Add(ref sum, await Call(x, token)));
        return sum;
    }

    static async Task<int> Call(int x, CancellationToken token)
    {
        await Task.Delay(20, token);
        return x;
    }
}

static async Task<long> Sum(IAsyncEnumerable<int> elements)
{
    var sum = 0L;
    await foreach (var element in elements)
    {
        sum += element;
    }

    return sum;
}

// The two take turns, and each gets its median.
static async Task<(TimeSpan Ours, TimeSpan Theirs)> Race(Func<Task<long>> ours, Func<Task<long>> theirs, int rounds)
{
    List<TimeSpan> our = [], their = [];
    while (our.Count < rounds)
    {
        if (await Time(ours, our) != await Time(theirs, their))
        {
            throw new InvalidOperationException("The contestants disagree.");
        }
    }

    return (our.Order().ElementAt(rounds / 2), their.Order().ElementAt(rounds / 2));

    static async Task<long> Time(Func<Task<long>> run, List<TimeSpan> times)
    {
        var started = Stopwatch.GetTimestamp();
        var checksum = await run();
        times.Add(Stopwatch.GetElapsedTime(started));
        return checksum;
    }
}
