using ZLinq;
using static MoreLinq.Extensions.ScanExtension;
using static MoreLinq.Extensions.WindowExtension;
using static Streams.Benchmarks.Data;

namespace Streams.Benchmarks;

/// <summary>Each row is a hand loop, then the same pipeline in Streams, in LINQ (with MoreLINQ where needed) and in ZLinq.</summary>
internal static class Suite
{
    public const int SmallRepeats = 10_000;

    public static List<Row> Rows { get; } = WithFSharp([.. Linear(), .. Nested(), .. Consumers(), .. Toolkit()]);

    public static Contestant Find(string row, string contestant) => Rows.Find(r => r.Name == row)!.Contestants.Find(c => c.Name == contestant)!;

    private static Row[] Linear() =>
    [
        new("sum", Target.Linq, Loops.Sum, () => V.AsStream().Sum(), () => V.Sum(), () => V.AsValueEnumerable().Sum()),
        new("sumOfSquares", Target.NearLoop, Loops.SumOfSquares,
            () => V.AsStream().Map(x => x * x).Sum(),
            () => V.Select(x => x * x).Sum(),
            () => V.AsValueEnumerable().Select(x => x * x).Sum()),
        new("sumOfSquaresEven", Target.NearLoop, Loops.SumOfSquaresEven,
            () => V.AsStream().Filter(x => x % 2 == 0).Map(x => x * x).Sum(),
            () => V.Where(x => x % 2 == 0).Select(x => x * x).Sum(),
            () => V.AsValueEnumerable().Where(x => x % 2 == 0).Select(x => x * x).Sum()),
        new("maps", Target.NearLoop, Loops.Maps,
            () => V.AsStream().Map(x => x * 1).Map(x => x * 2).Map(x => x * 3).Map(x => x * 4).Map(x => x * 5).Map(x => x * 6).Map(x => x * 7).Sum(),
            () => V.Select(x => x * 1).Select(x => x * 2).Select(x => x * 3).Select(x => x * 4).Select(x => x * 5).Select(x => x * 6)
                .Select(x => x * 7).Sum(),
            () => V.AsValueEnumerable().Select(x => x * 1).Select(x => x * 2).Select(x => x * 3).Select(x => x * 4).Select(x => x * 5)
                .Select(x => x * 6).Select(x => x * 7).Sum()),
        new("filters", Target.NearLoop, Loops.Filters,
            () => V.AsStream().Filter(x => x > 1).Filter(x => x > 2).Filter(x => x > 3).Filter(x => x > 4).Filter(x => x > 5).Filter(x => x > 6)
                .Filter(x => x > 7).Sum(),
            () => V.Where(x => x > 1).Where(x => x > 2).Where(x => x > 3).Where(x => x > 4).Where(x => x > 5).Where(x => x > 6)
                .Where(x => x > 7).Sum(),
            () => V.AsValueEnumerable().Where(x => x > 1).Where(x => x > 2).Where(x => x > 3).Where(x => x > 4).Where(x => x > 5)
                .Where(x => x > 6).Where(x => x > 7).Sum()),
        new("dotProduct", Target.NearLoop, Loops.DotProduct,
            () => Hi.AsStream().ZipWith(Hi, (a, b) => a * b).Sum(),
            () => Hi.Zip(Hi, (a, b) => a * b).Sum(),
            () => Hi.AsValueEnumerable().Zip(Hi.AsValueEnumerable(), (a, b) => a * b).Sum()),
        new("records", Target.NearLoop, Loops.Records,
            () => Orders.AsStream().Filter(o => o.Quantity > 1).Map(o => o.Customer).Filter(c => c.Length > 3).Map(c => (long)c.Length).Sum(),
            () => Orders.Where(o => o.Quantity > 1).Select(o => o.Customer).Where(c => c.Length > 3).Select(c => (long)c.Length).Sum(),
            () => Orders.AsValueEnumerable().Where(o => o.Quantity > 1).Select(o => o.Customer).Where(c => c.Length > 3)
                .Select(c => (long)c.Length).Sum()),
        new("range", Target.NearLoop, Loops.Range,
            () => Source.Enumerate(1, 1_000_000).Filter(x => x % 3 != 0).Fold(0L, (hash, x) => hash ^ (x * 31L)),
            () => Enumerable.Range(1, 1_000_000).Where(x => x % 3 != 0).Aggregate(0L, (hash, x) => hash ^ (x * 31L)),
            () => ValueEnumerable.Range(1, 1_000_000).Where(x => x % 3 != 0).Aggregate(0L, (hash, x) => hash ^ (x * 31L))),
        new("listSlice", Target.NearLoop, Loops.ListSlice,
            () => VList.AsStream().Drop(5).Map(x => x + 3).Take(900_000).CountOf(x => x > 6),
            () => VList.Skip(5).Select(x => x + 3).Take(900_000).Count(x => x > 6),
            () => VList.AsValueEnumerable().Skip(5).Select(x => x + 3).Take(900_000).Count(x => x > 6)),
    ];

    private static Row[] Nested() =>
    [
        new("cart", Target.Fastest, Loops.Cart,
            () => Hi.AsStream().FlatMap(x => Lo.AsStream().Map(y => x * y)).Sum(),
            () => Hi.SelectMany(x => Lo.Select(y => x * y)).Sum(),
            () => Hi.AsValueEnumerable().SelectMany(x => Lo.AsValueEnumerable().Select(y => x * y)).Sum()),
        new("flatMapTake", Target.Fastest, Loops.FlatMapTake,
            () => Hi.AsStream().FlatMap(x => Lo.AsStream().Map(y => x * y)).Take(200_000).Sum(),
            () => Hi.SelectMany(x => Lo.Select(y => x * y)).Take(200_000).Sum(),
            () => Hi.AsValueEnumerable().SelectMany(x => Lo.AsValueEnumerable().Select(y => x * y)).Take(200_000).Sum()),
        new("flatMapAfterZip", Target.Fastest, Loops.FlatMapAfterZip,
            () => Faz.AsStream().ZipWith(Faz, (a, b) => a + b).FlatMap(x => Faz.AsStream().Map(y => x + y)).Sum(),
            () => Faz.Zip(Faz, (a, b) => a + b).SelectMany(x => Faz.Select(y => x + y)).Sum(),
            () => Faz.AsValueEnumerable().Zip(Faz.AsValueEnumerable(), (a, b) => a + b).SelectMany(x => Faz.AsValueEnumerable().Select(y => x + y)).Sum()),
        new("zipAfterFlatMap", Target.Fastest, Loops.ZipAfterFlatMap,
            () => Zaf.AsStream().ZipWith(Zaf.AsStream().FlatMap(x => Zaf.AsStream().Map(y => x + y)), (a, b) => a + b).Sum(),
            () => Zaf.Zip(Zaf.SelectMany(x => Zaf.Select(y => x + y)), (a, b) => a + b).Sum(),
            () => Zaf.AsValueEnumerable().Zip(Zaf.AsValueEnumerable().SelectMany(x => Zaf.AsValueEnumerable().Select(y => x + y)), (a, b) => a + b).Sum()),
        new("zipFilterFilter", Target.Fastest, Loops.ZipFilterFilter,
            () => V.AsStream().Filter(x => x > 7).ZipWith(Hi.AsStream().Filter(x => x > 5), (a, b) => a + b).Sum(),
            () => V.Where(x => x > 7).Zip(Hi.Where(x => x > 5), (a, b) => a + b).Sum(),
            () => V.AsValueEnumerable().Where(x => x > 7).Zip(Hi.AsValueEnumerable().Where(x => x > 5), (a, b) => a + b).Sum()),
        new("zipFlatMapFlatMap", Target.Fastest, Loops.ZipFlatMapFlatMap,
            () => V.AsStream().FlatMap(x => Lo.AsStream().Map(y => x * y))
                .ZipWith(Lo.AsStream().FlatMap(x => V.AsStream().Map(y => x - y)), (a, b) => a + b).Take(2_000_000).Sum(),
            () => V.SelectMany(x => Lo.Select(y => x * y)).Zip(Lo.SelectMany(x => V.Select(y => x - y)), (a, b) => a + b).Take(2_000_000).Sum(),
            () => V.AsValueEnumerable().SelectMany(x => Lo.AsValueEnumerable().Select(y => x * y))
                .Zip(Lo.AsValueEnumerable().SelectMany(x => V.AsValueEnumerable().Select(y => x - y)), (a, b) => a + b).Take(2_000_000).Sum()),
        new("decode", Target.Fastest, Loops.Decode,
            () => Hi.AsStream().FlatMap(n => Source.Enumerate(0, n).Map(i => i == n))
                .ZipWith(Hi.AsStream().FlatMap(n => Source.Enumerate(0, n).Map(i => i == n)), (a, b) => a | b).CountOf(bit => bit),
            () => Hi.SelectMany(n => Enumerable.Range(0, (int)n + 1).Select(i => i == n))
                .Zip(Hi.SelectMany(n => Enumerable.Range(0, (int)n + 1).Select(i => i == n)), (a, b) => a | b).Count(bit => bit),
            () => Hi.AsValueEnumerable().SelectMany(n => ValueEnumerable.Range(0, (int)n + 1).Select(i => i == n))
                .Zip(Hi.AsValueEnumerable().SelectMany(n => ValueEnumerable.Range(0, (int)n + 1).Select(i => i == n)), (a, b) => a | b).Count(bit => bit)),
    ];

    private static Row[] Consumers() =>
    [
        new("foreach", Target.Fastest, Loops.SumOfSquaresEven,
            () =>
            {
                var sum = 0L;
                foreach (var x in V.AsStream().Filter(x => x % 2 == 0).Map(x => x * x))
                {
                    sum += x;
                }

                return sum;
            },
            () => Loops.Total(V.Where(x => x % 2 == 0).Select(x => x * x)),
            () =>
            {
                var sum = 0L;
                foreach (var x in V.AsValueEnumerable().Where(x => x % 2 == 0).Select(x => x * x))
                {
                    sum += x;
                }

                return sum;
            }),
        new("toList", Target.Linq, () => Checksum(Loops.EvenSquares()),
            () => Checksum(V.AsStream().Filter(x => x % 2 == 0).Map(x => x * x).ToList()),
            () => Checksum(V.Where(x => x % 2 == 0).Select(x => x * x).ToList()),
            () => Checksum(V.AsValueEnumerable().Where(x => x % 2 == 0).Select(x => x * x).ToList())),
        new("small", new(1.25, Contestant.Linq), Repeated(Loops.Small),
            Repeated(() => Sixteen.AsStream().Filter(x => x % 2 == 0).Map(x => x * x).Sum()),
            Repeated(() => Sixteen.Where(x => x % 2 == 0).Select(x => x * x).Sum()),
            Repeated(() => Sixteen.AsValueEnumerable().Where(x => x % 2 == 0).Select(x => x * x).Sum())),
        new("groupOn", Target.Linq, Loops.CountWords,
            () => Words.AsStream().GroupOn(w => w, Reductions.Count<string>()).Sum(group => group.Key.Length * group.Value),
            () => Words.CountBy(w => w).Sum(group => (long)group.Key.Length * group.Value),
            () => Words.AsValueEnumerable().CountBy(w => w).Sum(group => (long)group.Key.Length * group.Value)),
        new("memoize", new(0.5, Contestant.Seq, Contestant.LazyList), Loops.Memoize,
            () => V.AsStream().Memoize() is var cached ? cached.Sum() + cached.Sum() : 0,
            null,
            null),
    ];

    private static Row[] Toolkit() =>
    [
        new("scan", Target.Linq, Loops.Scan,
            () => V.AsStream().Scan(0L, (sum, x) => sum + x).Sum(),
            () => V.Scan(0L, (sum, x) => sum + x).Sum(),
            null),
        new("chunk", Target.Fastest, Loops.Chunk,
            () => V.AsStream().Chunk(16).Map(group => group.Sum()).Map(total => total * total).Sum(),
            () => V.Chunk(16).Select(group => group.Sum()).Select(total => total * total).Sum(),
            () => V.AsValueEnumerable().Chunk(16).Select(group => group.Sum()).Select(total => total * total).Sum()),
        new("sliding", Target.Linq, Loops.Sliding,
            () => Hi.AsStream().Sliding(8).Map(window => window.Sum()).Map(total => total * total).Sum(),
            () => Hi.Window(8).Select(window => window.Sum()).Select(total => total * total).Sum(),
            null),
        new("distinct", Target.Linq, Loops.Distinct,
            () => Words.AsStream().Distinct().Map(word => (long)word.Length).Sum(),
            () => Words.Distinct().Select(word => (long)word.Length).Sum(),
            () => Words.AsValueEnumerable().Distinct().Select(word => (long)word.Length).Sum()),
        new("skipping", Target.Linq, Loops.Skipping,
            () => OneCallInAHundred(costly => Hi.AsStream().Map(costly).Zip(Zaf).Chunk(100).Map(group => group.Head()).Map(p => p.First + p.Second).Sum()),
            () => Hi.Select(x => Loops.Costly(x + 1)).Zip(Zaf).Chunk(100).Sum(group => group[0].First + group[0].Second),
            null),
    ];

    private static List<Row> WithFSharp(List<Row> rows)
    {
        foreach (var fsharp in FSharpRows.create(V, Hi, Lo))
        {
            var contestants = rows.Find(row => row.Name == fsharp.Row)!.Contestants;
            contestants.AddRange(new(Contestant.OursInFSharp, fsharp.WithStream), new(Contestant.Seq, fsharp.WithSeq));
            if (fsharp.WithLazyList is not null)
            {
                contestants.Add(new(Contestant.LazyList, fsharp.WithLazyList));
            }
        }

        return rows;
    }

    private static long OneCallInAHundred(Func<Func<long, long>, long> run)
    {
        var calls = 0;
        var result = run(x =>
        {
            calls++;
            return Loops.Costly(x + 1);
        });
        return calls == Hi.Length / 100 ? result : throw new InvalidOperationException($"The costly map ran {calls} times.");
    }

    private static long Checksum(List<long> list) => list.Count + list.Sum();

    private static Func<long> Repeated(Func<long> run) => () =>
    {
        var sum = 0L;
        for (var i = 0; i < SmallRepeats; i++)
        {
            sum += run();
        }

        return sum;
    };
}
