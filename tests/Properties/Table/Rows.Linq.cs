using Streams.Linq;
using static Streams.Tests.Table.Models;
using static Streams.Tests.Table.Row;
using More = MoreLinq.MoreEnumerable;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> LinqElements() =>
    [
        Terminal("Linq.Any", Nothing, s => Bit(s.Any()), xs => Bit(xs.Any())) with { KeepsOpen = true },
        Terminal("Linq.FirstOrDefault", Nothing, s => s.FirstOrDefault(50), xs => xs.FirstOrDefault()?.Value ?? 50),
        Terminal("Linq.FirstOrDefault/test", Tests, s => s.FirstOrDefault(Even), xs => FirstEven(xs) ?? 0),
        Whole("Linq.LastOrDefault", Nothing, s => s.Opaque().LastOrDefault(50), xs => xs.LastOrDefault()?.Value ?? 50),
        Whole("Linq.LastOrDefault/test", Tests, s => s.Strict().LastOrDefault(Even), xs => xs.Values().LastOrDefault(Even)),
        Whole("Linq.Last", Tests, s => s.Strict().Last(Even), xs => xs.NonEmpty().Where(Even).ToList() is [.., var last] ? last : throw new NoSuchElementException()),
        Whole("Linq.ElementAt", Nothing, s => s.ElementAt(^2), xs => xs.ElementAt(^2).Value),
        Whole("Linq.ElementAtOrDefault/end", Nothing, s => s.ElementAtOrDefault(^3), xs => xs.ElementAtOrDefault(^3)?.Value ?? 0),
        Terminal("Linq.ElementAtOrDefault", Nothing, s => s.ElementAtOrDefault(2), xs => xs.ElementAtOrDefault(2)?.Value ?? 0),
        Terminal("Linq.Single", Nothing, s => s.Single(), xs => NonEmpty(xs).Single().Value),
        Terminal("Linq.Single/test", Tests, s => s.Single(Even), xs => xs.Where(x => Even(x.Value)).SingleOrDefault()?.Value ?? throw new NoSuchElementException()),
        Terminal("Linq.SingleOrDefault", Nothing, s => s.SingleOrDefault(50), xs => xs.SingleOrDefault()?.Value ?? 50),
        Whole("Linq.LongCount", Nothing, s => (int)s.LongCount(), xs => xs.Count()),
        Whole("Linq.LongCount/test", Everything, s => (int)s.LongCount(Even), xs => xs.Values().Count(Even)),
        Whole("Linq.TryGetNonEnumeratedCount", Nothing, s => s.TryGetNonEnumeratedCount(out var count) ? count : (int)s.Size(), xs => xs.Count()),
        Terminal("Linq.AtLeast", Nothing, s => Bit(s.AtLeast(3)), xs => Bit(More.AtLeast(xs, 3))),
        Terminal("Linq.AtMost", Nothing, s => Bit(s.AtMost(3)), xs => Bit(More.AtMost(xs, 3))),
        Terminal("Linq.Exactly", Nothing, s => Bit(s.Exactly(2)), xs => Bit(More.Exactly(xs, 2))),
        Terminal("Linq.SequenceEqual", Tests, (s, o) => Bit(s.Opaque().SequenceEqual(o)), (xs, ys) => Bit(xs.Hidden().SequenceEqual(ys, SameKey(x => x)))),
        Whole("Linq.EndsWith", Tests, s => Bit(s.EndsWith([2])), xs => Bit(xs.LastOrDefault()?.Value == 2)),
    ];

    public static IEnumerable<Row> LinqFolds() =>
    [
        Whole("Linq.Aggregate", Everything, s => s.Aggregate(Mix), xs => xs.NonEmpty().Aggregate(Mix)),
        Whole("Linq.Aggregate/seed", Everything, s => s.Aggregate(7, Mix, Grow), xs => Grow(Digest(xs.Values()))),
        Whole("Linq.Sum", Everything, s => s.Sum(NullIfEven).Value, xs => xs.Values().Sum(NullIfEven).Value),
        Whole("Linq.Average", Everything, s => (int)(10 * s.Average(Grow)), xs => (int)(10 * xs.NonEmpty().Average(Grow))),
        Whole("Linq.Min", Everything, s => s.Min(NullIfEven) ?? 50, xs => xs.Values().Min(NullIfEven) ?? 50),
        Whole("Linq.Max", Everything, s => s.Max(Grow), xs => xs.NonEmpty().Max(Grow)),
        Whole("Linq.MinBy", Everything, s => s.MinBy(NullIfEven), xs => xs.NonEmpty().MinBy(NullIfEven)),
        Whole("Linq.MaxBy", Everything, s => s.MaxBy(Third), xs => xs.NonEmpty().MaxBy(Third)),
        Whole("Linq.ToHashSet", Everything, s => Digest(s.ToHashSet()), xs => Digest(xs.Values().ToHashSet())),
        Whole("Linq.ToDictionary", Everything, s => Digest(s.ToDictionary(Grow).Keys), xs => Digest(xs.Values().ToDictionary(Grow).Keys)),
        Whole("Linq.ToLookup", Everything, s => Digest(s.ToLookup(Third, Grow)[1]), xs => Digest(xs.Values().ToLookup(Third, Grow)[1])),
    ];

    public static IEnumerable<Row> LinqStages() =>
    [
        new("Linq.Index", Nothing, s => s.Index().Map(Mix), xs => xs.Select((x, i) => Mixed(Cell(i), x))),
        new("Linq.Select", Nothing, s => s.Select(Mix), xs => xs.Select((x, i) => Mixed(x, Cell(i)))),
        new("Linq.Where", Tests, s => s.Where((x, i) => Even(x + i)), xs => xs.Where((x, i) => Even(x.Value + i))),
        new("Linq.TakeWhile", Tests, s => s.TakeWhile((x, i) => x + i < 9), xs => xs.TakeWhile((x, i) => x.Value + i < 9)),
        new("Linq.SkipWhile", Tests, s => s.SkipWhile((x, i) => x + i < 7), xs => xs.SkipWhile((x, i) => x.Value + i < 7)),
        new("Linq.SelectMany", Tests, s => s.SelectMany((x, i) => new[] { x, i }), xs => xs.Values().SelectMany((x, i) => new[] { x, i }).Cells()),
        new("Linq.Take", Nothing, s => s.Take(1..^1), xs => xs.Take(1..^1)),
        new("Linq.Take/end", Nothing, s => s.Take(^4..3), xs => xs.ToList().Take(^4..3)) { NeedsEnd = true },
        new("Linq.SkipLast", Nothing, s => s.SkipLast(2), xs => xs.SkipLast(2)),
        new("Linq.DefaultIfEmpty", Nothing, s => s.DefaultIfEmpty(), xs => xs.DefaultIfEmpty(Cell(0))),
        new("Linq.Pad", Nothing, s => s.Pad(4, Grow), xs => More.Pad(xs, 4, i => Cell(Grow(i)))),
        new("Linq.PadStart", Nothing, s => s.PadStart(4, Grow), xs => More.PadStart(xs, 4, i => Cell(Grow(i)))),
        new("Linq.Lag", Nothing, s => s.Lag(2, 9, Mix), xs => More.Lag(xs, 2, Cell(9), (x, before) => new Lazy<int>(() => before.Value is var b ? Mix(x.Value, b) : 0))),
        new("Linq.Lead", Nothing, s => s.Lead(2, 9, Mix), xs => More.Lead(xs, 2, Cell(9), Mixed)),
        new("Linq.TagFirstLast", Nothing, s => s.TagFirstLast(Tag), xs => More.TagFirstLast(xs, (x, first, last) => x.Then(v => Tag(v, first, last)))),
        new("Linq.FillForward", Tests, s => s.FillForward(Even, Mix), xs => More.FillForward(xs.Values(), Even, Mix).Cells()),
        new("Linq.FillBackward", Tests, s => s.FillBackward(Even, Mix), xs => More.FillBackward(xs.Values(), Even, Mix).Cells()),
        new("Linq.RunLengthEncode", Tests, s => s.RunLengthEncode().Map(Entry), xs => More.RunLengthEncode(xs.Values()).Select(Entry).Cells()),
        new("Linq.ScanBy", Everything, s => s.ScanBy(Third, Grow, MixAll).Map(Entry), xs => More.ScanBy(xs.Values(), Third, Grow, MixAll).Select(Entry).Cells()),
        new("Linq.Zip", Nothing, (s, o) => s.Zip(o, Mix), (xs, ys) => xs.Zip(ys, Mixed)),
        new("Linq.EquiZip", Nothing, (s, o) => s.EquiZip(o, Mix), (xs, ys) => More.EquiZip(xs, ys, Mixed)),
        new("Linq.Catch", Nothing, (s, o) => s.Catch((IOException _) => o), Caught),
        new("Linq.Retry", Nothing, s => s.Retry(1), xs => xs),
    ];

    public static IEnumerable<Row> LinqSets() =>
    [
        new("Linq.DistinctBy", Tests, s => s.DistinctBy(Third), xs => xs.Values().DistinctBy(Third).Cells()),
        new("Linq.Duplicates", Tests, s => s.Duplicates(), xs => More.Duplicates(xs.Values()).Cells()),
        new("Linq.Union", Tests, (s, o) => s.Union(o), (xs, ys) => xs.Values().Union(ys.Values()).Cells()),
        new("Linq.UnionBy", Tests, (s, o) => s.UnionBy(o, Third), (xs, ys) => xs.Values().UnionBy(ys.Values(), Third).Cells()),
        Against("Linq.Intersect", (s, o) => s.Intersect(o), (xs, ys) => xs.Intersect(ys)),
        Against("Linq.IntersectBy", (s, o) => s.IntersectBy(o, Third), (xs, ys) => xs.IntersectBy(ys, Third)),
        Against("Linq.Except", (s, o) => s.Except(o), (xs, ys) => xs.Except(ys)),
        Against("Linq.ExceptBy", (s, o) => s.ExceptBy(o, Third), (xs, ys) => xs.ExceptBy(ys, Third)),
        Against("Linq.Join", (s, o) => s.Join(o, Third, Third, Mix), (xs, ys) => xs.Join(ys, Third, Third, Mix)),
        Against("Linq.LeftJoin", (s, o) => s.LeftJoin(o, Third, Grow, Mix), (xs, ys) => xs.LeftJoin(ys, Third, Grow, Mix)),
        Gathering("Linq.RightJoin", s => s.RightJoin([4, 5, 1], Third, Third, Mix), xs => xs.RightJoin([4, 5, 1], Third, Third, Mix)),
        new("Linq.FullJoin", Tests, s => s.FullJoin([4, 11, 2], x => x, x => x, Mix), FullyJoined) { NeedsEnd = true },
        new("Linq.GroupJoin", Nothing, s => s.GroupJoin([4, 5, 1], Third, Third, (x, all) => Mix(x, Digest(all))),
            xs => xs.Mapped(x => Mix(x, Digest(new[] { 4, 5, 1 }.Where(y => Third(y) == Third(x)))))),
    ];

    public static IEnumerable<Row> LinqGathering() =>
    [
        Gathering("Linq.GroupBy", s => s.GroupBy(Third).Map(Digest), xs => xs.GroupBy(Third).Select(Digest)),
        Gathering("Linq.CountBy", s => s.CountBy(Third).Map(Entry), xs => xs.CountBy(Third).Select(Entry)),
        Gathering("Linq.AggregateBy", s => s.AggregateBy(Third, 7, Mix).Map(Entry), xs => xs.AggregateBy(Third, 7, Mix).Select(Entry)),
        Gathering("Linq.Maxima", s => s.Maxima(Third), xs => More.Maxima(xs, Third)),
        Gathering("Linq.Minima", s => s.Minima(Third), xs => More.Minima(xs, Third)),
        Gathering("Linq.Rank", s => s.Rank(), xs => More.Rank(xs)),
        Gathering("Linq.DenseRank", s => s.DenseRank().Map(Mix), xs => xs.Order().GroupBy(x => x).SelectMany((tied, i) => tied.Select(x => Mix(x, i + 1)))),
        Gathering("Linq.OrderDescending", s => s.OrderDescending().Strict(), xs => xs.OrderDescending()),
        Gathering("Linq.OrderByDescending", s => s.OrderByDescending(Third).Strict(), xs => xs.OrderByDescending(Third)),
        Gathering("Linq.ThenBy", s => s.OrderBy(Even).ThenBy(Third).Strict(), xs => xs.OrderBy(Even).ThenBy(Third)),
        Gathering("Linq.ThenByDescending", s => s.OrderBy(Even).ThenByDescending(Third).Strict(), xs => xs.OrderBy(Even).ThenByDescending(Third)),
        Gathering("Linq.Order", s => s.Order().Strict(), xs => xs.Order()),
        new("Linq.OrderBy", Everything, s => s.OrderBy(Third), SortedWhenForced) { NeedsEnd = true, ForcesWhenHeld = true },
    ];

    private static int Third(int x) => x % 3;

    private static int Tag(int x, bool isFirst, bool isLast) => Mix(x, Mix(Bit(isFirst), Bit(isLast)));

    private static int Entry(KeyValuePair<int, int> pair) => Mix(pair.Key, pair.Value);

    private static int MixAll(int a, int b, int c) => Mix(Mix(a, b), c);

    /// <summary>An operator that forces all its input at its first step.</summary>
    private static Row Gathering(string name, Func<IStream<int>, IStream<int>> apply, Func<IEnumerable<int>, IEnumerable<int>> model) =>
        new(name, Everything, apply, xs => model(xs.Values()).Cells()) { NeedsEnd = true };

    /// <summary>An operator that reads all of its second input at the first element of its first.</summary>
    private static Row Against(string name, Func<IStream<int>, IStream<int>, IStream<int>> apply, Func<IEnumerable<int>, IEnumerable<int>, IEnumerable<int>> model) =>
        new(name, Tests, (s, o) => apply(s, o.Take(6)), (xs, ys) => xs.Values().Cached() is var all && all.Any() ? model(all, ys.Take(6).Values()).Cells() : []);

    private static IEnumerable<Lazy<int>> FullyJoined(IEnumerable<Lazy<int>> xs)
    {
        var (all, inner) = (xs.Values().Cached(), new[] { 4, 11, 2 });
        return all.LeftJoin(inner, x => x, x => x, Mix).Concat(Later(() => inner.Except(all).Select(y => Mix(0, y)))).Cells();
    }

    private static IEnumerable<Lazy<int>> SortedWhenForced(IEnumerable<Lazy<int>> xs)
    {
        var all = xs.Cached();
        var sorted = new Lazy<int[]>(() => [.. all.Values().OrderBy(Third)]);
        return all.Select((_, i) => new Lazy<int>(() => sorted.Value[i]));
    }

    private static IEnumerable<Lazy<int>> Caught(IEnumerable<Lazy<int>> xs, IEnumerable<Lazy<int>> ys)
    {
        using var input = xs.GetEnumerator();
        var (more, failure) = (false, default(Exception));
        while ((failure = Record.Exception(() => more = input.MoveNext())) is null && more)
        {
            yield return input.Current;
        }

        foreach (var y in failure is null ? [] : failure is IOException ? ys : throw failure)
        {
            yield return y;
        }
    }
}
