namespace Streams.Benchmarks;

/// <summary>One way to compute a row's checksum.</summary>
internal sealed class Contestant(string name, Func<long> run)
{
    public const string Loop = "loop", Ours = "Streams", Linq = "LINQ", ZeroLinq = "ZLinq";
    public const string OursInFSharp = "F# Stream", Seq = "F# Seq", LazyList = "LazyList";

    public string Name => name;

    public Func<long> Run => run;
}

/// <summary>Streams should take at most <paramref name="Factor"/> times as long as the fastest of <paramref name="Rivals"/>.</summary>
internal sealed record Target(double Factor, params string[] Rivals)
{
    public static Target NearLoop { get; } = new(1.25, Contestant.Loop);

    public static Target Linq { get; } = new(1, Contestant.Linq);

    public static Target Fastest { get; } = new(1, Contestant.Linq, Contestant.ZeroLinq);

    public override string ToString() => $"{(Factor == 1 ? "" : $"{Factor} × ")}{string.Join(", ", Rivals)}";
}

internal sealed class Row(string name, Target target, Func<long> loop, Func<long> streams, Func<long>? linq, Func<long>? zlinq)
{
    public string Name => name;

    public Target Target => target;

    public List<Contestant> Contestants { get; } =
    [
        new(Contestant.Loop, loop),
        new(Contestant.Ours, streams),
        .. linq is null ? [] : new Contestant[] { new(Contestant.Linq, linq) },
        .. zlinq is null ? [] : new Contestant[] { new(Contestant.ZeroLinq, zlinq) },
    ];

    public void CheckResults()
    {
        var expected = loop();
        foreach (var contestant in Contestants)
        {
            if (contestant.Run() is var actual && actual != expected)
            {
                throw new InvalidOperationException($"{name}: {contestant.Name} gives {actual}, and the loop {expected}.");
            }
        }
    }
}
