namespace Everyday;

/// <summary>Turns the results of one run into Markdown tables. Every time is a ratio to LINQ's.</summary>
internal static class Report
{
    public static string Of(List<Result> results) => $"{Summary(results)}\n{Rows(results)}";

    private static string Summary(List<Result> results)
    {
        List<List<Result>> columns = [.. results.GroupBy(r => r.Row.Size).Select(size => size.ToList()), results];
        return Table(
            ["Elements", .. columns.SkipLast(1).Select(column => $"{column[0].Row.Size:N0}"), "All"],
            [
                ["Streams", .. columns.Select(column => Mean(column, r => r.Ratio))],
                ["ZLinq", .. columns.Select(column => Mean(column, r => r.ZLinqRatio))],
                ["Rows over their limit", .. columns.Select(column => $"{column.Count(r => !r.MeetsTarget)} of {column.Count}")],
            ]);
    }

    private static string Rows(List<Result> results)
    {
        string[] sizes = [.. results.Select(r => $"{r.Row.Size:N0}").Distinct()];
        return Table(
            ["Query", .. sizes, "ZLinq", $"LINQ's ns at {sizes[0]}", $"Bytes at {sizes[0]}: Streams, LINQ, ZLinq"],
            results.GroupBy(r => r.Row.Name).Select(row => (string[])
            [
                row.Key,
                .. row.Select(r => r.MeetsTarget ? $"{r.Ratio:0.00}" : $"**{r.Ratio:0.00}**"),
                string.Join(", ", row.Select(r => $"{r.ZLinqRatio:0.00}")),
                $"{row.First().Linq.Nanoseconds:0}",
                $"{row.First().Streams.Bytes}, {row.First().Linq.Bytes}, {row.First().ZLinq.Bytes}",
            ]));
    }

    private static string Mean(List<Result> results, Func<Result, double> ratio) =>
        $"{Math.Exp(results.Average(r => Math.Log(ratio(r)))):0.00}";

    private static string Table(string[] header, IEnumerable<string[]> rows)
    {
        string[] rule = [.. header.Select((_, i) => i == 0 ? "---" : "--:")];
        return string.Concat(rows.Prepend(rule).Prepend(header).Select(cells => $"| {string.Join(" | ", cells)} |\n"));
    }
}
