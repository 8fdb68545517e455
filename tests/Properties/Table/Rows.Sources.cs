using static Streams.Tests.Table.Models;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> Sources() =>
    [
        Made("Source.Of", Nothing, Source.Of(1, 2, 3), [1, 2, 3]),
        Made("Source.Empty", Nothing, Source.Empty<int>(), []),
        Made("Source.Enumerate/endless", Nothing, Source.Enumerate(4).Take(3), [4, 5, 6]),
        Made("Source.Enumerate/step", Nothing, Source.Enumerate(9, 2, -3), [9, 6, 3]),
        Made("Source.Progression", Nothing, Source.Progression(1, 4).Take(20), Enumerable.Range(0, 20).Select(i => 1 + (4 * i))),
        Made("Source.Repeat", Nothing, Source.Repeat(7).Take(2), [7, 7]),
        Made("Source.Iterate", Everything, Source.Iterate(1, Grow).Take(4), [1, 4, 13, 40]),
        Made("Source.Generate", Everything, Source.Generate(() => 5).Take(2), [5, 5]),
        Made("Source.IterateUntilNull", Everything, Source.IterateUntilNull<int>(3, x => x > 1 ? x - 1 : null), [3, 2, 1]),
        Made("Source.Unfold", Everything, Source.Unfold(3, n => n > 0 ? Maybe.Some((2 * n, n - 1)) : default), [6, 4, 2]),
        Made("Source.Recurrence", Everything, Source.Recurrence([1, 2], t => Mix(t[0], t[1])).Take(4), [1, 2, 33, 95]),
        new("Source.Undefined", Nothing, s => Source.Undefined<int>().Concat(s), xs => xs.Prepend(Bottom())),
        new("Source.Delay", Nothing, s => s.Concat(Source.Delay(() => 4)), xs => xs.Append(Cell(4))),
        new("Source.Cons", Nothing, s => Source.Cons(4, s), xs => xs.Prepend(Cell(4))),
        new("Source.Cons/later", Nothing, s => Source.Cons(4, () => s), xs => xs.Prepend(Cell(4))),
        new("Source.DelayedCons", Nothing, s => Source.DelayedCons(() => throw new UndefinedElementException(), () => s), xs => xs.Prepend(Bottom())),
        new("Source.Defer", Nothing, s => Source.Defer(() => s), xs => xs),
        new("Source.Using", Nothing, s => Source.Using(s.Scoped, scope => scope.Memoize()), xs => xs),
        new("Source.Recursive", Nothing, s => Source.Recursive<int>(self => Source.Cons(1, s.ZipWith(self, Mix))), RunningMix) { KeepsOpen = true },
        new("Source.DepthFirst", Tests, s => Tree(s, Source.DepthFirst),
            xs => xs.SelectMany(x => Later(() => Leaves(x)).Prepend(x)).Prepend(Cell(50))),
        new("Source.BreadthFirst", Tests, s => Tree(s, Source.BreadthFirst),
            xs => xs.Cached() is var all ? all.Concat(all.SelectMany(Leaves)).Prepend(Cell(50)) : null),
        new("Source.Permutations", Nothing, s => Source.Permutations(s.Take(3)).Laid(), xs => MoreLinq.MoreEnumerable.Permutations(xs.Take(3).ToList()).Laid()),
        new("Source.Combinations", Nothing, s => Source.Combinations(s.Take(4), 2).Laid(),
            xs => xs.Take(4).ToList() is var all ? all.SelectMany((x, i) => all.Skip(i + 1).Select(y => new[] { x, y })).Laid() : null),
        Made("Borrowed", Nothing, Source.Of("four", "a").Borrowed().Map(text => text.Length), [4, 1]),
        Made("Source.Rows", Nothing, Source.Using(() => new Database(4, 5), db => Source.Rows(db.Command).Map(row => row.GetInt32(0))), [4, 5]),
        new("Finite", Nothing, s => s.Finite(), xs => xs) { NeedsEnd = true },
        new("AsStream", Nothing, s => s.Delayed().Hidden().AsStream().Undelayed(), xs => xs),
    ];

    /// <summary>A source that takes no input, put before the row's.</summary>
    private static Row Made(string name, Laziness level, IStream<int> source, IEnumerable<int> expected) =>
        new(name, level, s => source.Concat(s), xs => expected.Cells().Concat(xs));

    /// <summary>Walks a tree whose root has the input as its children. Each even child has two leaves.</summary>
    private static IStream<int> Tree(IStream<int> s, Func<(int, int), Func<(int Level, int Value), IEnumerable<(int, int)>>, IStream<(int, int)>> walk) =>
        walk((0, 50), node => node.Level == 0 ? s.Map(x => (1, x)) : node.Level == 1 && Even(node.Value) ? [(2, 60), (2, 61)] : []).Map(node => node.Item2);

    private static IEnumerable<Lazy<int>> Leaves(Lazy<int> branch) => Even(branch.Value) ? [Cell(60), Cell(61)] : [];

    private static IEnumerable<Lazy<int>> RunningMix(IEnumerable<Lazy<int>> xs)
    {
        var last = Cell(1);
        yield return last;
        foreach (var x in xs)
        {
            yield return last = Mixed(x, last);
        }
    }
}
