// Counts the words of a file on two Orleans silos, and checks the result against a count in one process.
// Usage: dotnet run --project samples/ScaleOut [-- file]
using ScaleOut;
using Streams;

const int Partitions = 32, MostLinesInPartition = 10_000, CallsAhead = 4;

if (args.Length > 1)
{
    Console.Error.WriteLine("Give one text file, or none to count the words of the README.");
    return 2;
}

var path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "README.md");
var lineCount = 0L;
IReadOnlyDictionary<string, long> expected;
try
{
    expected = WordCount.Of(Source.Lines(path).Each(_ => lineCount++));
}
catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine($"Cannot read '{path}': {(Directory.Exists(path) ? "it is a folder." : error.Message)}");
    return 1;
}

await using var cluster = new LocalCluster();
await cluster.StartAsync();

// Map starts a call for each partition, and Prefetch bounds how many are under way, so the file is never held whole.
var partitions = Enumerable.Chunk(Source.Lines(path), (int)Math.Clamp(lineCount / Partitions, 1, MostLinesInPartition));
var silos = new List<SiloAddress>();
var merged = WordCount.Merge(partitions.Index().AsStream()
    .Map(partition => cluster.Grains.GetGrain<IPartitionGrain>(partition.Index).Count(partition.Item))
    .Prefetch(CallsAhead)
    .Map(call => call.GetAwaiter().GetResult())
    .Each(answer => silos.Add(answer.Silo))
    .Map(IReadOnlyDictionary<string, long> (answer) => answer.Counts));

foreach (var (silo, count) in silos.CountBy(silo => silo.Endpoint))
{
    Console.WriteLine($"The silo at {silo} counted {count} of {silos.Count} partitions.");
}

Console.WriteLine($"{Environment.NewLine}The commonest words of {Path.GetFileName(path)}:");
Ranked(merged).Take(10).ForEach(entry => Console.WriteLine($"{entry.Value}\t{entry.Key}"));

if (!Ranked(merged).Equiv(Ranked(expected)))
{
    Console.Error.WriteLine("The merged count differs from the single-process count. The file is read twice, and must not change.");
    return 1;
}

Console.WriteLine($"{Environment.NewLine}All {merged.Count} counts equal those of a single process.");
return 0;

static IStream<KeyValuePair<string, long>> Ranked(IReadOnlyDictionary<string, long> counts) =>
    counts.AsStream().SortOn(entry => entry.Value, descending: true).ThenOn(entry => entry.Key);
