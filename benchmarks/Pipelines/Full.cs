using BenchmarkDotNet.Attributes;

namespace Streams.Benchmarks;

/// <summary>The suite on BenchmarkDotNet, with a process for each contestant of each row.</summary>
[MemoryDiagnoser]
public class Full
{
    private Func<long> run = null!;

    public static IEnumerable<string> Cases => Suite.Rows.SelectMany(row => row.Contestants, (row, contestant) => $"{row.Name}/{contestant.Name}");

    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var names = Case.Split('/');
        var (contestant, loop) = (Suite.Find(names[0], names[1]), Suite.Find(names[0], Contestant.Loop));
        run = contestant.Run() == loop.Run() ? contestant.Run : throw new InvalidOperationException($"{Case} disagrees with the loop.");
    }

    [Benchmark]
    public long Run() => run();
}
