using static Streams.Tests.Table.Models;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    private static SortCodec<int> Int32Codec => new((writer, x) => writer.Write(x), reader => reader.ReadInt32());

    public static IEnumerable<Row> SortedStreams() =>
    [
        new("AsSorted", Everything, s => s.Scan(0, Climb).AsSorted(), xs => MoreLinq.MoreEnumerable.Scan(xs.Values(), 0, Climb).Skip(1).Cells()),
        OnSorted("Intersect", (a, b) => a & b, (xs, ys) => xs.Intersect(ys)),
        OnSorted("Union", (a, b) => a | b, (xs, ys) => xs.Union(ys).Order()),
        OnSorted("Except", (a, b) => a - b, (xs, ys) => xs.Except(ys)),
        OnSorted("SymmetricExcept", (a, b) => a ^ b, (xs, ys) => xs.Except(ys).Concat(ys.Except(xs)).Order()),
        OnSorted("Merge", (a, b) => a + b, (xs, ys) => xs.Concat(ys).Order()),
        OnSorted("MergeJoin", (a, b) => a.MergeJoin(b, x => x / 2, y => y / 3).Map(Mix), (xs, ys) => xs.Join(ys, x => x / 2, y => y / 3, Mix)),
        Made("Source.MergeAll", Everything, Source.MergeAll(Source.Of(2, 5).AsSorted(), Source.Of(1, 5).AsSorted()), [1, 2, 5, 5]),
        new("SortExternal", Everything, s => s.SortExternal(Int32Codec, new() { MemoryBytes = 8000 }), xs => xs.Values().Order().Cells())
        {
            NeedsEnd = true,
        },
        Gathering("SortExternalOn", s => s.SortExternalOn(Third, SortCodec.Json<int>(), new() { MemoryBytes = 8000 }), xs => xs.OrderBy(Third)),
    ];

    private static int Climb(int height, int step) => height + Math.Abs(step % 3);

    /// <summary>An operator on the sorted beginnings of both inputs.</summary>
    private static Row OnSorted(
        string name, Func<SortedStream<int>, SortedStream<int>, IStream<int>> apply, Func<int[], int[], IEnumerable<int>> model) =>
        new(
            name,
            Everything,
            (s, o) => apply(s.Take(6).Sort().AsSorted(), o.Take(6).Sort().AsSorted()),
            (xs, ys) => model([.. xs.Take(6).Values().Order()], [.. ys.Take(6).Values().Order()]).Cells());
}
