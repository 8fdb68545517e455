using static Streams.Tests.Table.Models;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> Mapping() =>
    [
        new("Map", Nothing, s => s.Map(Grow), xs => xs.Mapped(Grow)),
        new("Select", Nothing, s => s.Select(Grow), xs => xs.Mapped(Grow)),
        new("Each", Nothing, s => s.Each(x => _ = 1 / x), xs => xs.Mapped(x => x + (1 / x) - (1 / x))),
        new("Clone", Nothing, s => s.Clone(Grow).Map(Mix), xs => xs.Mapped(x => Mix(x, Grow(x)))),
        new("Branch", Nothing, s => s.Branch(Grow, x => -x).Map(Mix), xs => xs.Mapped(x => Mix(Grow(x), -x))),
        new("Replace", Nothing, s => s.Replace(2, 8), xs => xs.Mapped(x => x == 2 ? 8 : x)),
        new("ReplaceNull", Nothing, s => s.Map(NullIfEven).ReplaceNull(8), xs => xs.Mapped(x => Even(x) ? 8 : x)),
        new("Scale", Nothing, s => s.Scale(3), xs => xs.Mapped(x => 3 * x)),
        new("Delayed", Nothing, s => s.Delayed().Strict().Map(thunk => thunk.Value), xs => xs),
        new("Undelayed", Nothing, s => s.Delayed().Undelayed(), xs => xs),
        new("Strict", Everything, s => s.Strict(), xs => xs.Values().Cells()),
        new("Scan", Everything, s => s.Scan(1, Mix), xs => MoreLinq.MoreEnumerable.Scan(xs.Values(), 1, Mix).Skip(1).Cells()),
        new("Scan/unseeded", Everything, s => s.Scan(Mix), xs => MoreLinq.MoreEnumerable.Scan(xs.Values(), Mix).Cells()),
    ];

    public static IEnumerable<Row> Filtering() =>
    [
        new("Filter", Tests, s => s.Filter(Even), xs => xs.Where(x => Even(x.Value))),
        new("Where", Tests, s => s.Where(Small), xs => xs.Where(x => Small(x.Value))),
        new("Without", Tests, s => s.Without(2), xs => xs.Where(x => x.Value != 2)),
        new("WithoutNull", Tests, s => s.Map(NullIfEven).WithoutNull(), xs => xs.Where(x => !Even(x.Value))),
        new("Indices", Tests, s => s.Indices(Even).Map(i => (int)i), xs => xs.Index().Where(x => Even(x.Item.Value)).Select(x => Cell(x.Index))),
        new("FilterIndex", Nothing, s => s.FilterIndex(i => i % 3 != 1), xs => xs.Where((_, i) => i % 3 != 1)),
        new("SkipIndex", Nothing, s => s.SkipIndex(2), xs => xs.Where((_, i) => i != 2)),
        new("TakeWhile", Tests, s => s.TakeWhile(Small), xs => xs.TakeWhile(x => Small(x.Value))),
        new("DropWhile", Tests, s => s.DropWhile(Small), xs => xs.SkipWhile(x => Small(x.Value))),
        new("SkipWhile", Tests, s => s.SkipWhile(Even), xs => xs.SkipWhile(x => Even(x.Value))),
    ];

    private static int? NullIfEven(int x) => Even(x) ? null : x;
}
