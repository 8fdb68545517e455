using static Streams.Laws.Laziness;

namespace Streams.Tests.Async.Table;

/// <summary>A use of an async operator, and of the synchronous one that means the same. The name starts with the operator's.</summary>
internal sealed record Row(string Name, Laziness Level, Func<IAsyncStream<int>, Pace, IAsyncStream<int>> Apply, Func<IStream<int>, IStream<int>> Twin)
{
    public string Operator => Name.Split(' ')[0];

    public bool NeedsEnd { get; init; }

    public bool KeepsSourceOpen { get; init; }

    public bool ReadsAhead { get; init; }
}

internal static class Rows
{
    public static Row[] All { get; } = [.. Operators(), .. Terminals(), .. Sources()];

    public static Row Named(string name) => All.Single(row => row.Name == name);

    private static async IAsyncEnumerable<int> Queried(params int[] numbers)
    {
        using var db = new Database(numbers);
        await foreach (var number in Source.RowsAsync(db.Command).Map(row => row.GetInt32(0)))
        {
            yield return number;
        }
    }

    public static IEnumerable<Row> Operators() =>
    [
        new("AsAsyncStream", ForcesNothing, (s, _) => s.AsAsyncStream(), s => s),
        new("Map", ForcesNothing, (s, _) => s.Map(Divide), s => s.Map(Divide)),
        new("MapAsync", ForcesNothing, (s, pace) => s.MapAsync(Paced(pace, Divide)), s => s.Map(Divide)),
        new("Filter", ForcesWhatItTests, (s, _) => s.Filter(Even), s => s.Filter(Even)),
        new("FilterAsync", ForcesWhatItTests, (s, pace) => s.FilterAsync(Paced(pace, x => Even(Divide(x)))), s => s.Filter(x => Even(Divide(x)))),
        new("FlatMap", ForcesWhatItTests, (s, pace) => s.FlatMap(x => Inner(x).AsAsyncStream().MapAsync(Paced(pace, Divide))), s => s.FlatMap(x => Inner(x).Map(Divide))),
        new("FlatMap of streams", ForcesWhatItTests, (s, _) => s.FlatMap(x => Inner(x).Map(Divide)), s => s.FlatMap(x => Inner(x).Map(Divide))),
        new("FlatMap to the source", ForcesNothing, (s, _) => Numbers(3).FlatMap(i => i == 1 ? s : Numbers(i)), s => Source.Of(0, 1, 2).FlatMap(i => i == 1 ? s : Source.Enumerate(0).Take(i))),
        new("Take", ForcesNothing, (s, _) => s.Take(3), s => s.Take(3)),
        new("Take none", ForcesNothing, (s, _) => s.Take(0L), s => s.Take(0L)),
        new("TakeWhile", ForcesWhatItTests, (s, _) => s.TakeWhile(Small), s => s.TakeWhile(Small)),
        new("Drop", ForcesNothing, (s, _) => s.Drop(2), s => s.Drop(2)),
        new("DropWhile", ForcesWhatItTests, (s, _) => s.DropWhile(Small), s => s.DropWhile(Small)),
        new("Select", ForcesNothing, (s, _) => s.Select(Divide), s => s.Select(Divide)),
        new("Where", ForcesWhatItTests, (s, _) => s.Where(Even), s => s.Where(Even)),
        new("Skip", ForcesNothing, (s, _) => s.Skip(1).Skip(1L), s => s.Skip(1).Skip(1L)),
        new("SkipWhile", ForcesWhatItTests, (s, _) => s.SkipWhile(Small), s => s.SkipWhile(Small)),
        new("Concat", ForcesNothing, (s, pace) => s.Concat(Other(pace)), s => s.Concat(Other())),
        new("Concat as the second", ForcesNothing, (s, pace) => Other(pace).Concat(s), s => Other().Concat(s)),
        new("Concat with nothing", ForcesNothing, (s, _) => s.Concat(Numbers(0)), s => s.Concat([])),
        new("Concat among drops", ForcesNothing, (s, pace) => s.Drop(3).Concat(Other(pace).Drop(1)).Drop(1).Concat(Other(pace)).Drop(2), s => s.Drop(3).Concat(Other().Drop(1)).Drop(1).Concat(Other()).Drop(2)),
        new("Zip", ForcesNothing, (s, pace) => s.Zip(Other(pace)).Map(Join), s => s.Zip(Other()).Map(Join)),
        new("ZipWith", ForcesNothing, (s, pace) => Other(pace).ZipWith(s, (a, b) => a / b), s => Other().ZipWith(s, (a, b) => a / b)),
        new("Cross", ForcesNothing, (s, pace) => s.Cross(Other(pace)).Map(Join), s => s.Cross(Other()).Map(Join)),
        new("Cross as the second", ForcesNothing, (s, pace) => Other(pace).Cross(s).Map(Join), s => Other().Cross(s).Map(Join)),
        new("Intersperse", ForcesNothing, (s, _) => s.Intersperse(-1), s => s.Intersperse(-1)),
        new("Scan", ForcesEverything, (s, _) => s.Scan(1, (sum, x) => sum + Divide(x)), s => s.Scan(1, (sum, x) => sum + Divide(x))),
        new("Scan with no seed", ForcesEverything, (s, _) => s.Scan(Math.Max), s => s.Scan(Math.Max)),
        new("Chunk", ForcesNothing, (s, _) => s.Chunk(3).FlatMap(group => group.Intersperse(-1)), s => s.Chunk(3).FlatMap(group => group.Intersperse(-1))),
        new("Chunk in time", ForcesNothing, (s, _) => s.Chunk(2, TimeSpan.FromDays(1)).MapAsync(group => group.LastAsync().AsTask()), s => s.Chunk(2).Map(group => group.Last())),
        new("Chunk in time of two parts", ForcesNothing, (s, _) => s.Concat(Numbers(0)).Chunk(2, TimeSpan.FromDays(1)).FlatMap(group => group), s => s.Concat([]).Chunk(2).FlatMap(group => group)),
        new("Memoize", ForcesNothing, (s, _) => s.Memoize(), s => s.Memoize()) { KeepsSourceOpen = true },
        new("Memoize for two readers", ForcesNothing, (s, _) => Apply(s.Memoize(), m => m.Zip(m.Drop(1)).Map(Join)), s => Apply(s.Memoize(), m => m.Zip(m.Drop(1)).Map(Join))) { KeepsSourceOpen = true },
        new("Borrowed", ForcesNothing, (s, _) => Source.Of("four").AsAsyncStream().Borrowed().Map(text => text.Length).Concat(s), s => s.Prepend(4)),
        new("Source.RowsAsync", ForcesNothing, (s, _) => Queried(4, 5).AsAsyncStream().Concat(s), s => Source.Of(4, 5).Concat(s)),
        new("Scoped", ForcesNothing, (s, _) => s.Scoped(), s => s.Scoped()),
        new("Recover", ForcesNothing, (s, _) => s.Recover(error => error.GetType().Name.Length), s => s.Recover(error => error.GetType().Name.Length)),
        new("Strict", ForcesEverything, (s, _) => s.Strict(), s => s.Strict()),
        new("Peek", ForcesEverything, (s, _) => s.Peek(x => Divide(x)), s => s.Peek(x => Divide(x))),
        new("OnEvery", ForcesNothing, (s, _) => s.OnEvery(TimeSpan.FromTicks(1), (_, _) => { }), s => s.OnEvery(TimeSpan.FromTicks(1), (_, _) => { })),
        new("Concurrent", ForcesEverything, (s, pace) => s.MapAsync(Paced(pace, Divide)).Concurrent(3), s => s.Map(Divide)) { ReadsAhead = true },
        new("ConcurrentUnordered one at a time", ForcesEverything, (s, _) => s.ConcurrentUnordered(1), s => s) { ReadsAhead = true },
    ];

    /// <summary>A terminal is tried as the one element of a stream.</summary>
    private static IEnumerable<Row> Terminals() =>
    [
        Terminal("SizeAsync", ForcesNothing, async (s, _, token) => (int)await s.SizeAsync(token).ConfigureAwait(false), s => (int)s.Size()),
        Terminal("HeadAsync", ForcesNothing, (s, _, token) => s.HeadAsync(token), s => s.Head()) with { NeedsEnd = false },
        Terminal("GetAsync", ForcesNothing, (s, _, token) => s.GetAsync(2, token), s => s.Get(2)) with { NeedsEnd = false },
        Terminal("LastAsync", ForcesNothing, (s, _, token) => s.LastAsync(token), s => s.Last()),
        Terminal("ReduceAsync with a reducer", ForcesEverything, (s, _, token) => s.ReduceAsync(r => r.MinOf(x => -x), token), s => s.Reduce(r => r.MinOf(x => -x))),
        Terminal("GroupOnAsync with a reducer", ForcesEverything, async (s, _, token) => (await s.GroupOnAsync(Even, r => r.Sum(), cancellationToken: token).ConfigureAwait(false)).GetValueOrDefault(true),
            s => s.GroupOn(Even, r => r.Sum()).GetValueOrDefault(true)),
        Terminal("ReduceAsync", ForcesEverything, (s, _, token) => s.ReduceAsync(Reductions.Max<int>(), token), s => s.Reduce(Reductions.Max<int>())),
        Terminal(
            "GroupOnAsync",
            ForcesEverything,
            async (s, _, token) => Digest(await s.GroupOnAsync(Even, Reductions.Sum<int>(), cancellationToken: token).ConfigureAwait(false)),
            s => Digest(s.GroupOn(Even, Reductions.Sum<int>()))),
        Terminal(
            "ForEachAsync",
            ForcesEverything,
            async (s, pace, token) =>
            {
                List<int> seen = [];
                await s.ForEachAsync(async x => seen.Add(await Paced(pace, Divide)(x).ConfigureAwait(false)), token).ConfigureAwait(false);
                return Digest(seen);
            },
            s => Digest(s.Map(Divide))),
        Terminal(
            "WriteLinesAsync",
            ForcesEverything,
            async (s, _, token) =>
            {
                using var file = new ScratchFile();
                await s.WriteLinesAsync(file.Path, token).ConfigureAwait(false);
                return Digest(File.ReadAllBytes(file.Path));
            },
            s =>
            {
                using var file = new ScratchFile();
                s.WriteLines(file.Path);
                return Digest(File.ReadAllBytes(file.Path));
            }),
        Split(
            "DeconsAsync",
            ForcesWhatItTests,
            async (s, token) =>
            {
                var (head, tail) = await s.DeconsAsync(token).ConfigureAwait(false);
                return (await tail.DeconsAsync(token).ConfigureAwait(false)).Tail.Intersperse(head + await tail.HeadAsync(token).ConfigureAwait(false));
            },
            s =>
            {
                var (head, tail) = s.Decons();
                return tail.Decons().Tail.Intersperse(head + tail.Head());
            }),
        Split(
            "DelayedDeconsAsync",
            ForcesNothing,
            async (s, token) =>
            {
                var (head, tail) = await s.DelayedDeconsAsync(token).ConfigureAwait(false);
                return tail.Concat(Numbers(1).MapAsync((_, inner) => head.GetValueAsync(inner).AsTask()));
            },
            s =>
            {
                var (head, tail) = s.DelayedDecons();
                return tail.Concat(Source.Of(0).Map(_ => head.Value));
            }),
    ];

    /// <summary>A source is tried once for each element.</summary>
    private static IEnumerable<Row> Sources() =>
    [
        new(
            "Source.UnfoldAsync",
            ForcesEverything,
            (s, pace) => s.FlatMap(x => Source.UnfoldAsync(x, Paced(pace, Halve))),
            s => s.FlatMap(x => Source.Unfold(x, Halve))),
        new(
            "Source.LinesAsync",
            ForcesEverything,
            (s, _) => s.FlatMap(x => Source.LinesAsync(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Text(x)))).Map(line => line.Length)),
            s => s.FlatMap(x => Source.Lines(new StringReader(Text(x))).Map(line => line.Length))),
    ];

    private static Row Terminal(string name, Laziness level, Func<IAsyncStream<int>, Pace, CancellationToken, ValueTask<int>> run, Func<IStream<int>, int> twin) =>
        new(name, level, (s, pace) => Numbers(1).MapAsync((_, token) => run(s, pace, token).AsTask()), s => Source.Of(0).Map(_ => twin(s))) { NeedsEnd = true };

    private static Row Split(
        string name, Laziness level, Func<IAsyncStream<int>, CancellationToken, Task<IAsyncStream<int>>> split, Func<IStream<int>, IStream<int>> twin) =>
        new(name, level, (s, _) => Numbers(1).MapAsync((_, token) => split(s, token)).FlatMap(rest => rest), s => Source.Of(0).FlatMap(_ => twin(s))) { KeepsSourceOpen = true };

    private static Func<int, Task<T>> Paced<T>(Pace pace, Func<int, T> function) => async x =>
    {
        await (pace?.PauseAsync() ?? Later(0)).ConfigureAwait(false);
        return function(x);
    };

    private static IStream<int> Other() => Source.Of(4, 7, 1, 2).Map(Divide);

    private static IAsyncStream<int> Other(Pace pace) => Source.Of(4, 7, 1, 2).AsAsyncStream().MapAsync(Paced(pace, Divide));

    private static IStream<int> Inner(int x) => Source.Enumerate(x).Take(Math.Abs(x) % 3);

    private static Maybe<(int, int)> Halve(int n) => n > 0 ? Maybe.Some((Divide(n), n / 2)) : default;

    private static string Text(int x) => "ab\r\n\nc\rdef"[..(Math.Abs(x) % 10)];

    /// <summary>It fails for 7, so that functions have bottoms of their own.</summary>
    private static int Divide(int x) => 60 / (x - 7);

    private static bool Even(int x) => x % 2 == 0;

    private static bool Small(int x) => x < 6;

    private static int Join((int First, int Second) pair) => (100 * pair.First) + pair.Second;

    private static int Digest<T>(IEnumerable<T> items) => string.Join(" ", items).GetHashCode(StringComparison.Ordinal);

    private static TResult Apply<T, TResult>(T value, Func<T, TResult> function) => function(value);
}
