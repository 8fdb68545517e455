using static Streams.Tests.Table.Models;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    // How far a thread has read ahead at an early stop is a matter of timing, and the table's laws count every read. So these
    // rows end in Reverse, which reads to the end and forces nothing itself. FlowLaws covers the early stops.
    public static IEnumerable<Row> ReadingAhead() =>
    [
        ReadAhead("Prefetch", s => s.Prefetch(2), xs => xs),
        ReadAhead("Parallel", s => s.Parallel(3).Map(Grow).Sequential(), xs => xs.Mapped(Grow)),
        ReadAhead("ParallelIf", s => s.ParallelIf(true, 2).Sequential(), xs => xs),
        ReadAhead("ParallelIfOver", s => s.Append(1).ParallelIfOver(0, 2).Sequential(), xs => xs.Append(Cell(1))),
    ];

    private static Row ReadAhead(
        string name, Func<IStream<int>, IStream<int>> apply, Func<IEnumerable<Lazy<int>>, IEnumerable<Lazy<int>>> model) =>
        new(name, Everything, s => apply(s).Reverse(), xs => model(xs).Select(Attempted).Hidden().Reverse()) { NeedsEnd = true };

    private static Lazy<int> Attempted(Lazy<int> cell)
    {
        _ = Record.Exception(() => cell.Value);
        return cell;
    }
}
