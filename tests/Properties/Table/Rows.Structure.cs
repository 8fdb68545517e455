using static Streams.Tests.Table.Models;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> Slicing() =>
    [
        new("Take", Nothing, s => s.Take(3), xs => xs.Take(3)),
        new("Take/none", Nothing, s => s.Take(0), _ => []),
        new("Take/all", Nothing, s => s.Take(long.MaxValue), xs => xs) { FiniteOnly = true },
        new("Drop", Nothing, s => s.Drop(2), xs => xs.Skip(2)),
        new("Skip", Nothing, s => s.Skip(1), xs => xs.Skip(1)),
        new("Slice", Nothing, s => s.Slice(1, 4), xs => xs.Skip(1).Take(3)),
        new("Tail", Nothing, s => RefusingLate(s.Tail), xs => xs.Match((_, rest) => rest, Refused)),
        new("Init", Nothing, s => RefusingLate(s.Init), xs => xs.Match((head, rest) => MoreLinq.MoreEnumerable.Pairwise(rest.Prepend(head), (a, _) => a), Refused)),
        new("Reverse", Nothing, s => s.Reverse(), xs => xs.Reverse()) { NeedsEnd = true },
        new("Sort", Everything, s => s.Sort(), xs => xs.Values().Order().Cells()) { NeedsEnd = true },
        new("Sort/top", Everything, s => s.Sort(descending: true).Take(3), xs => xs.Values().OrderDescending().Take(3).Cells()) { NeedsEnd = true },
        new("SortOn", Everything, s => s.SortOn(x => x % 3), xs => xs.Values().OrderBy(x => x % 3).Cells()) { NeedsEnd = true },
        new("ThenOn", Everything, s => s.SortOn(Even).ThenOn(x => x % 3, descending: true),
            xs => xs.Values().OrderBy(Even).ThenByDescending(x => x % 3).Cells()) { NeedsEnd = true },
    ];

    public static IEnumerable<Row> Inserting() =>
    [
        new("Concat", Nothing, (s, o) => s.Concat(o), (xs, ys) => xs.Concat(ys)),
        new("Append", Nothing, s => s.Append(4), xs => xs.Append(Cell(4))),
        new("Prepend", Nothing, s => s.Prepend(4), xs => xs.Prepend(Cell(4))),
        new("DelayedAppend", Nothing, s => s.DelayedAppend(() => Bottom().Value), xs => xs.Append(Bottom())),
        new("DelayedPrepend", Nothing, s => s.DelayedPrepend(() => Bottom().Value), xs => xs.Prepend(Bottom())),
        new("AppendUndefined", Nothing, s => s.AppendUndefined(), xs => xs.Append(Bottom())),
        new("InsertBefore", Tests, s => s.InsertBefore(50, 2),
            xs => xs.Cached() is var all ? all.TakeWhile(x => x.Value != 2).Append(Cell(50)).Concat(all.SkipWhile(x => x.Value != 2)) : null),
        new("InsertBeforeIndex", Nothing, s => s.InsertBeforeIndex(50, 2), xs => xs.Cached() is var all ? all.Take(2).Append(Cell(50)).Concat(all.Skip(2)) : null),
        new("Intersperse", Nothing, s => s.Intersperse(0), xs => xs.SelectMany(x => new[] { Cell(0), x }).Skip(1)),
        new("Incorporate", Nothing, s => s.Incorporate(0), xs => xs.SelectMany(x => new[] { x, Cell(0) })),
        new("Incorporate/function", Nothing, s => s.Incorporate(Grow), xs => xs.SelectMany(x => new[] { x, x.Then(Grow) })),
        new("Cycle", Nothing, s => s.Cycle().Take(12), xs => xs.Cached() is var all ? Enumerable.Repeat(all, 12).SelectMany(x => x).Take(12) : null),
        new("Extend", Everything, s => s.Extend(Digest).Take(9), xs => Extended(xs.Values()).Take(9).Cells()) { FiniteOnly = true },
    ];

    public static IEnumerable<Row> Combining() =>
    [
        new("Zip", Nothing, (s, o) => s.Zip(o).Map(Mix), (xs, ys) => xs.Zip(ys, Mixed)),
        new("ZipWith", Nothing, (s, o) => o.ZipWith(s, Mix), (xs, ys) => ys.Zip(xs, Mixed)),
        new("Add", Nothing, (s, o) => s.Add(o), (xs, ys) => xs.Zip(ys, (a, b) => a.Then(x => x + b.Value))),
        new("Interleave", Nothing, (s, o) => s.Interleave(o), (xs, ys) => Alternate(xs.Cached(), ys.Cached())),
        new("Cross", Nothing, (s, o) => s.Cross(o).Map(Mix).Take(50), (xs, ys) => Product(xs, ys.Cached()).Take(50)),
        new("Cross/self", Nothing, s => s.Cross().Map(Mix).Take(50), xs => xs.Cached() is var all ? Product(all, all).Take(50) : null),
        new("CrossDiagonal", Nothing, (s, o) => s.CrossDiagonal(o).Map(Mix).Take(30), (xs, ys) => Diagonals(xs.Cached(), ys.Cached()).Take(30)),
        new("CrossStreams", Nothing, (s, o) => s.CrossStreams([o, [1, 2]]).Laid().Take(50), (xs, ys) => ys.Cached() is var all
            ? (from x in xs.TakeWhile(_ => all.Any()) from y in all from z in new[] { 1, 2 } select new[] { x, y, Cell(z) }).Laid().Take(50)
            : null),
    ];

    public static IEnumerable<Row> Nesting() =>
    [
        new("FlatMap", Tests, s => s.FlatMap(x => Source.Enumerate(0, x % 3).Map(y => x / y)),
            xs => xs.Values().SelectMany(x => Enumerable.Range(0, Math.Max(0, (x % 3) + 1)).Cells().Mapped(y => x / y))),
        new("SelectMany", Tests, s => from x in s from y in new[] { 0, 1 }.Hidden() select x / y,
            xs => xs.Values().SelectMany(x => new[] { Cell(0), Cell(1) }.Mapped(y => x / y))),
        new("Flatten", Tests, (s, o) => Source.Of(s, [], o).Flatten(), (xs, ys) => xs.Concat(ys)),
        new("Intercalate", Tests, (s, o) => Source.Of(s, [1], [2]).Intercalate(o),
            (xs, ys) => ys.Cached() is var all ? xs.Concat(all).Append(Cell(1)).Concat(all).Append(Cell(2)) : null),
        new("Tails", Nothing, s => s.Tails().Map(tail => tail.Take(2)).Laid(),
            xs => xs.Cached() is var all ? all.Prepend(null).Select((_, i) => all.Skip(i).Take(2)).Laid() : null),
        new("Subsequences", Nothing, s => s.Subsequences().Take(12).Laid(), xs => Selections(xs).Take(12).Laid()),
        new("Transpose", Tests, (s, o) => Source.Of(s, o).Transpose().Laid(), (xs, ys) => (xs.Cached(), ys.Cached()) is var (a, b)
            ? Enumerable.Range(0, int.MaxValue).Select(i => a.Skip(i).Take(1).Concat(b.Skip(i).Take(1)).Hidden()).TakeWhile(column => column.Any()).Laid()
            : null),
    ];

    public static IEnumerable<Row> Sharing() =>
    [
        new("Memoize", Nothing, s => s.Memoize() is var m ? m.ZipWith(m.Drop(1), Mix) : null,
            xs => xs.Cached() is var all ? all.Zip(all.Skip(1), Mixed) : null) { KeepsOpen = true },
        new("Memoize/to the end", Nothing, s => Source.Defer(() => s.Memoize() is var m && m.Size() >= 0 ? m : null), xs => xs.ToList()) { NeedsEnd = true },
        new("Force", Everything, s => Source.Defer(s.Force), xs => xs.Values().ToList().Cells()) { NeedsEnd = true },
        new("Scoped", Nothing, s => s.Scoped(), xs => xs),
        new("StreamPartition", Tests, s => s.StreamPartition(Even) is var (yes, no) ? yes.ZipWith(no, Mix) : null,
            xs => xs.Cached() is var all ? all.Where(x => Even(x.Value)).Zip(all.Where(x => !Even(x.Value)), Mixed) : null) { KeepsOpen = true },
        new("Transform", Nothing, s => s.Transform(all => all.Drop(1)), xs => xs.Skip(1)),
        new("Transform/recursive", Tests, Doubled, xs => xs.Values().SelectMany(x => new[] { Cell(x), Cell(x) })),
        new("DelayedTransform", Nothing, EveryOther, xs => xs.Where((_, i) => Even(i))),
        Split("Decons", s => s.Decons()),
        Split("DeconsOrNone", s => s.DeconsOrNone().OrElse(() => throw new EmptySourceException())),
        Split("Deconstruct", s => s is var (head, tail) ? (head, tail) : default),
        new("DelayedDecons", Nothing, s => Source.Defer(() => s.DelayedDecons().Tail), xs => xs.Match((_, rest) => rest, Refused)) { KeepsOpen = true },
        new("DelayedDeconsOrNone", Nothing, s => Source.Defer(() => s.DelayedDeconsOrNone().Map(x => x.Tail.DelayedPrepend(() => x.Head.Value)).OrElse([])),
            xs => xs) { KeepsOpen = true },
    ];

    private static Row Split(string name, Func<IStream<int>, (int Head, IStream<int> Tail)> split) =>
        new(name, Tests, s => Source.Defer(() => split(s) is var (head, tail) ? tail.Append(head) : null),
            xs => xs.Match((head, rest) => rest.Append(Cell(head.Value)), Refused))
        { KeepsOpen = true };

    private static IStream<int> Doubled(IStream<int> s) => s.Transform((head, tail) => Source.Of(head, head).Concat(Doubled(tail)), Source.Empty<int>);

    private static IStream<int> EveryOther(IStream<int> s) =>
        s.DelayedTransform((head, tail) => Source.DelayedCons(() => head.Value, () => EveryOther(tail.Drop(1))), Source.Empty<int>);

    private static IEnumerable<int> Extended(IEnumerable<int> values)
    {
        var all = new List<int>();
        using var source = values.GetEnumerator();
        while (true)
        {
            all.Add(source.MoveNext() ? source.Current : Digest(all));
            yield return all[^1];
        }
    }

    private static IEnumerable<Lazy<int>> Alternate(IEnumerable<Lazy<int>> xs, IEnumerable<Lazy<int>> ys) =>
        Later(() => xs.FirstOrDefault() is { } head ? Alternate(ys, xs.Skip(1)).Prepend(head) : ys);

    private static IEnumerable<Lazy<int>> Product(IEnumerable<Lazy<int>> xs, IEnumerable<Lazy<int>> ys) =>
        xs.TakeWhile(_ => ys.Any()).SelectMany(_ => ys, Mixed);

    private static IEnumerable<Lazy<int>> Diagonals(IEnumerable<Lazy<int>> xs, IEnumerable<Lazy<int>> ys) =>
        from sum in Enumerable.Range(0, 32)
        where xs.Any() && ys.Any()
        from row in Enumerable.Range(0, sum + 1)
        where ys.Skip(sum - row).Any() && xs.Skip(row).Any()
        select Mixed(xs.ElementAt(row), ys.ElementAt(sum - row));

    private static IEnumerable<IEnumerable<Lazy<int>>> Selections(IEnumerable<Lazy<int>> xs)
    {
        List<Lazy<int>[]> all = [[]];
        yield return all[0];
        foreach (var x in xs)
        {
            foreach (var earlier in all.ToArray())
            {
                all.Add([.. earlier, x]);
                yield return all[^1];
            }
        }
    }
}
