using static Streams.Tests.Table.Models;
using static Streams.Tests.Table.Row;
using More = MoreLinq.MoreEnumerable;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> Choosing() =>
    [
        new("Choose", Tests, s => s.Choose(x => Even(x) ? Maybe.Some(Grow(x)) : default), xs => xs.Values().Where(Even).Select(Grow).Cells()),
        new("Reject", Tests, s => s.Reject(Even), xs => xs.Where(x => !Even(x.Value))),
        new("OfType", Tests, s => s.Map(TextIfEven).OfType<int>(), xs => xs.Values().Select(TextIfEven).OfType<int>().Cells()),
        new("Cast", Nothing, s => s.Map(TextIfEven).Cast<int>(), xs => xs.Mapped(x => (int)TextIfEven(x))),
        new("MapIndexed", Nothing, s => s.MapIndexed((x, i) => Mix(x, (int)i)), xs => xs.Select((x, i) => Mixed(x, Cell(i)))),
        new("FilterIndexed", Tests, s => s.FilterIndexed((x, i) => Even(x + (int)i)), xs => xs.Where((x, i) => Even(x.Value + i))),
        new("ZipWithIndex", Nothing, s => s.ZipWithIndex(5).Map(x => Mix(x.Value, (int)x.Index)),
            xs => xs.Select((x, i) => Mixed(x, Cell(i + 5)))),
        new("Distinct", Tests, s => s.Distinct(), xs => xs.DistinctBy(x => x.Value)),
        new("DistinctOn", Tests, s => s.DistinctOn(x => x % 4), xs => xs.DistinctBy(x => x.Value % 4)),
        new("DistinctAdjacent", Tests, s => s.DistinctAdjacent(),
            xs => More.Lag(xs.Values().Cast<int?>(), 1, (x, prior) => x == prior ? null : x).OfType<int>().Cells()),
        Membership("KeepIn", (s, o) => s.KeepIn(o), x => x, keeps: true),
        Membership("KeepInOn", (s, o) => s.KeepInOn(o, x => x / 2), x => x / 2, keeps: true),
        Membership("DropIn", (s, o) => s.DropIn(o), x => x, keeps: false),
        Membership("DropInOn", (s, o) => s.DropInOn(o, x => x / 2), x => x / 2, keeps: false),
    ];

    public static IEnumerable<Row> Cutting() =>
    [
        new("TakeLast", Nothing, s => s.TakeLast(3), xs => xs.Hidden().TakeLast(3)) { NeedsEnd = true },
        new("DropLast", Nothing, s => s.DropLast(2), xs => xs.Hidden().SkipLast(2)),
        new("DropSlice", Nothing, s => s.DropSlice(1, 3), xs => xs.Where((_, i) => i is < 1 or >= 3)),

        // On endless input it could pick only the fillers that an earlier row puts in, and a later search would never end.
        new("TakeEvery", Nothing, s => s.TakeEvery(3), xs => More.TakeEvery(xs, 3)) { FiniteOnly = true },
        new("TakeUntil", Tests, s => s.TakeUntil(x => !Small(x)), xs => More.TakeUntil(xs, x => !Small(x.Value))),
        new("EmptyIf/true", Nothing, s => s.EmptyIf(true), _ => []),
        new("EmptyIf/false", Nothing, s => s.EmptyIf(false), xs => xs),
        new("DefaultIfEmpty", Nothing, s => s.DefaultIfEmpty(() => Bottom().Value), xs => xs.DefaultIfEmpty(Bottom())),
        new("DefaultIfEmpty/value", Nothing, s => s.DefaultIfEmpty(50), xs => xs.DefaultIfEmpty(Cell(50))),
        new("InsertAll", Nothing, (s, o) => s.InsertAll(2, o),
            (xs, ys) => xs.Cached() is var all ? all.Take(2).Concat(ys).Concat(all.Skip(2)) : null),
        new("ReverseChunks", Nothing, s => s.ReverseChunks(3), xs => xs.Chunk(3).SelectMany(Enumerable.Reverse)),
        new("Shuffle", Nothing, s => Source.Defer(() => s.Shuffle(new Random(1))), Shuffled) { NeedsEnd = true },
        Terminal("LastIndexOf", Everything, s => (int)s.LastIndexOf(2), xs => xs.Values().ToList().LastIndexOf(2)) with { NeedsEnd = true },
        Terminal("StartsWith", Tests, (s, o) => Bit(s.Map(Even).StartsWith(o.Map(Even))), StartsAlike),
    ];

    public static IEnumerable<Row> Grouping() =>
    [
        new("Chunk", Nothing, s => s.Chunk(3).Laid(), xs => xs.Chunk(3).Laid()),
        new("Chunk/read twice", Nothing, s => s.Chunk(2).Map(c => c.Concat(c)).Laid(), xs => xs.Chunk(2).Select(c => c.Concat(c)).Laid()),
        new("Chunk/skipping", Nothing, s => s.Chunk(2).Drop(2).Laid(), xs => xs.Chunk(2).Skip(2).Laid()),
        new("Sliding", Nothing, s => s.Sliding(3).Laid(), xs => Windows(xs, 3, 1).Laid()),
        new("Sliding/by two", Nothing, s => s.Sliding(3, 2).Laid(), xs => Windows(xs, 3, 2).Laid()),
        new("Sliding/with gaps", Nothing, s => s.Sliding(2, 3).Laid(), xs => Windows(xs, 2, 3).Laid()),
        new("GroupAdjacent", Tests, s => s.GroupAdjacent((a, b) => Even(a) == Even(b)).Laid(),
            xs => More.GroupAdjacent(xs, x => Even(x.Value)).Laid()),
        new("GroupAdjacentOn", Tests, s => s.GroupAdjacentOn(x => x / 3).Map(run => run.Elements.Prepend(run.Key)).Laid(),
            xs => More.GroupAdjacent(xs, x => x.Value / 3).Select(run => run.Prepend(Cell(run.Key))).Laid()),
        new("Split", Tests, s => s.Split(Even).Laid(), xs => More.Split(xs, x => Even(x.Value)).Laid()),
        new("Classify", Everything, s => s.Classify(Even, Small).Laid(),
            xs => xs.ToLookup(x => Even(x.Value) ? 0 : Small(x.Value) ? 1 : 2) is var by
                ? Enumerable.Range(0, by.Contains(2) ? 3 : 2).Select(i => by[i]).Laid()
                : null) { NeedsEnd = true },
    ];

    public static IEnumerable<Row> Pairing() =>
    [
        new("ZipLongest", Nothing, (s, o) => s.ZipLongest(o).Map(x => Mix(x.First.OrElse(50), x.Second.OrElse(60))), Longest),
        new("ZipLongest/defaults", Nothing, (s, o) => s.ZipLongest(o, 50, 60).Map(Mix), Longest),
        new("ZipLongestWith", Nothing, (s, o) => s.ZipLongestWith(o, Mix, a => Mix(a, 60), b => Mix(50, b)), Longest),
        new("Zip/three", Nothing, (s, o) => s.Zip(o, [1, 2, 3]).Map(x => Mix(Mix(x.First, x.Second), x.Third)), Triples),
        new("ZipWith/three", Nothing, (s, o) => s.ZipWith(o, [1, 2, 3], (a, b, c) => Mix(Mix(a, b), c)), Triples),
        new("Unzip", Nothing, s => s.Clone(Grow).Unzip() is var (plain, grown) ? plain.ZipWith(grown.Drop(1), Mix) : null,
            xs => xs.Cached() is var all ? all.Zip(all.Skip(1).Mapped(Grow), Mixed) : null) { KeepsOpen = true },
        new("ZipNext", Nothing, s => s.ZipNext().Map(x => Mix(x.Value, x.Next.OrElse(50))), xs => More.Lead(xs, 1, Cell(50), Mixed)),
        new("ZipPrior", Nothing, s => s.ZipPrior().Map(x => Mix(x.Prior.OrElse(50), x.Value)),
            xs => More.Pairwise(xs.Prepend(Cell(50)), Mixed)),
        new("Pairwise", Nothing, s => s.Pairwise().Map(Mix), xs => More.Pairwise(xs, Mixed)),
        new("ZipScan", Everything, s => s.ZipScan(1, Mix).Map(Mix),
            xs => More.Scan(xs.Values(), (0, 1), (last, x) => (x, Mix(last.Item2, x))).Skip(1).Select(Mix).Cells()),
    ];

    public static IEnumerable<Row> Observing() =>
    [
        new("Peek", Everything, s => s.Peek(x => _ = 1 / x), xs => xs.Where(x => 1 / x.Value < 2)),
        new("PeekIndexed", Everything, s => s.PeekIndexed((x, i) => _ = 1 / (x - i)), xs => xs.Where((x, i) => 1 / (x.Value - i) < 2)),
        new("OnFirst", Nothing, s => s.OnFirst(() => { }), xs => xs),
        new("OnFirst/failing", Nothing, s => s.OnFirst(() => throw new FormatException()), xs => xs.Where(_ => throw new FormatException())),
        new("OnEmpty", Nothing, s => s.OnEmpty(() => throw new EmptySourceException()),
            xs => xs.Match((head, rest) => rest.Prepend(head), Refused)),
        new("OnLast", Nothing, s => s.OnLast((_, _) => throw new EmptySourceException()),
            xs => xs.Match((head, rest) => rest.Prepend(head).Concat(Later(Refused)), () => [])),
        new("OnEvery", Nothing, s => s.OnEvery(TimeSpan.FromTicks(1), (_, _) => { }), xs => xs),
        new("Finally", Nothing, s => s.Finally(() => { }), xs => xs),
        new("WithCancellation", Nothing, s => s.WithCancellation(CancellationToken.None), xs => xs),
        new("Opaque", Nothing, s => s.Opaque(), xs => xs),
        new("Recover/typed", Nothing, s => s.Recover((UndefinedElementException _) => 7).Recover((IOException _) => 8).Take(50),
            xs => xs.Select(x => new Lazy<int>(() => Record.Exception(() => x.Value) switch { UndefinedElementException => 7, IOException => 8, _ => x.Value })).Take(50))
        {
            FiniteOnly = true,
        },
        new("Recover", Nothing, s => s.Recover(error => error.GetType().Name.Length), xs => xs.Select(Recovered)) { FiniteOnly = true },
        new("Through", Nothing, s => s.Through(new Processor<int, int>("grow", t => t.Map(Grow))
                .Then(new Processor<int, int>("drop", t => t.Drop(1)))),
            xs => xs.Mapped(Grow).Skip(1)),
        new("ToCursor", Nothing, s => Source.Using(s.ToCursor, cursor => cursor.Preview(4).Reverse()), xs => xs.Take(4).Reverse()),
    ];

    /// <summary>The windows by their definition: a slice at each multiple of the step, for as long as it adds something.</summary>
    internal static IEnumerable<T[]> Windows<T>(IEnumerable<T> items, int size, int step)
    {
        var all = items.Cached();
        for (var (start, shown) = (0L, 0L); start <= int.MaxValue; start += step)
        {
            var window = all.Skip((int)start).Take(size).ToArray();
            if (window.Length == 0 || start + window.Length <= shown)
            {
                yield break;
            }

            shown = start + window.Length;
            yield return window;
        }
    }

    private static object TextIfEven(int x) => Even(x) ? "even" : x;

    private static Row Membership(string name, Func<IStream<int>, IStream<int>, IStream<int>> apply, Func<int, int> key, bool keeps) =>
        new(name, Tests, apply, (xs, ys) => new Lazy<List<int>>(() => [.. ys.Values()]) is var others
            ? xs.Values().Where(x => others.Value.Contains(key(x)) == keeps).Cells()
            : null)
        { FiniteOnly = true };

    private static Lazy<int>[] Shuffled(IEnumerable<Lazy<int>> xs)
    {
        var all = xs.ToArray();
        new Random(1).Shuffle(all);
        return all;
    }

    private static int StartsAlike(IEnumerable<Lazy<int>> xs, IEnumerable<Lazy<int>> prefix) =>
        xs.Cached() is var all
            ? Bit(prefix.Index().All(y => all.ElementAtOrDefault(y.Index) is { } x && Even(x.Value) == Even(y.Item.Value)))
            : 0;

    private static IEnumerable<Lazy<int>> Longest(IEnumerable<Lazy<int>> xs, IEnumerable<Lazy<int>> ys) =>
        More.ZipLongest(xs, ys, (a, b) => Mixed(a ?? Cell(50), b ?? Cell(60)));

    private static IEnumerable<Lazy<int>> Triples(IEnumerable<Lazy<int>> xs, IEnumerable<Lazy<int>> ys) =>
        xs.Zip(ys, Enumerable.Range(1, 3)).Select(x => Mixed(Mixed(x.First, x.Second), Cell(x.Third)));

    private static Lazy<int> Recovered(Lazy<int> cell) => new(() =>
    {
        try
        {
            return cell.Value;
        }
        catch (Exception error)
        {
            return error.GetType().Name.Length;
        }
    });
}
