using System.Text.RegularExpressions;
using static Streams.Benchmarks.Contestant;

namespace Streams.Benchmarks;

/// <summary>Turns the results of one run into Markdown tables and a chart.</summary>
internal static partial class Report
{
    private static readonly (string Name, string Colour)[] Bars = [(Ours, "#0b6bcb"), (Contestant.Linq, "#d9822b"), (ZeroLinq, "#7a7a7a")];

    public static string Tables(List<Result> results)
    {
        string[] main = [Ours, Contestant.Linq, ZeroLinq], fsharp = [OursInFSharp, Seq, LazyList];
        return string.Join(
            "\n",
            Table(
                ["Row", "Loop, ms", .. main, "Target", "Met"],
                results.Select(r => (string[])
                    [r.Row.Name, $"{r.Measures[Loop].Milliseconds:0.000}", .. main.Select(c => Ratio(r, c)), $"{r.Row.Target}", Met(r.MeetsTarget)])),
            Table(
                ["Row", "Streams, bytes", "LINQ, bytes", "ZLinq, bytes", "Streams, cold ms", "LINQ, cold ms", "Within 2 × LINQ"],
                results.Select(r => (string[])[r.Row.Name, Bytes(r, Ours), Bytes(r, Contestant.Linq), Bytes(r, ZeroLinq), Cold(r, Ours), Cold(r, Contestant.Linq), Met(r.MeetsColdTarget)])),
            Table(
                ["Row", .. fsharp, .. fsharp.Select(c => $"{c}, bytes")],
                results.Where(r => r.Measures.ContainsKey(Seq))
                    .Select(r => (string[])[r.Row.Name, .. fsharp.Select(c => Ratio(r, c)), .. fsharp.Select(c => Bytes(r, c))])));
    }

    /// <summary>Replaces the marked part of the page, and the chart beside it.</summary>
    public static void Publish(List<Result> results, string page)
    {
        Console.WriteLine(Tables(results));
        File.WriteAllText(page, Marked().Replace(File.ReadAllText(page), _ => $"\n{Tables(results)}\n"));
        File.WriteAllText(Path.ChangeExtension(page, "svg"), Chart(results.FindAll(r => r.Measures.ContainsKey(Contestant.Linq))));
    }

    [GeneratedRegex("(?<=<!-- results -->\n).*(?=<!-- end of results -->)", RegexOptions.Singleline)]
    private static partial Regex Marked();

    private static string Ratio(Result result, string contestant) => result.Measures.ContainsKey(contestant) ? $"{result.Ratio(contestant):0.00}" : "";

    private static string Met(bool? met) => met is null ? "" : met.Value ? "yes" : "**no**";

    private static string Bytes(Result result, string contestant) => $"{result.Measures.GetValueOrDefault(contestant)?.Bytes:N0}";

    private static string Cold(Result result, string contestant) => $"{result.Measures.GetValueOrDefault(contestant)?.ColdMilliseconds:0}";

    private static string Table(string[] header, IEnumerable<string[]> rows) =>
        string.Concat(rows.Prepend([.. header.Select((_, i) => i == 0 ? "---" : "--:")]).Prepend(header).Select(cells => $"| {string.Join(" | ", cells)} |\n"));

    private static string Chart(List<Result> results)
    {
        const int Left = 140, Top = 60, RowHeight = 30, BarHeight = 7, Doubling = 64;
        static double X(double ratio) => Left + (Doubling * Math.Log2(Math.Clamp(ratio, 0.13, 128) * 8));

        var height = Top + (results.Count * RowHeight);
        var parts = new List<string>
        {
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="800" height="{height}" font-family="sans-serif" font-size="12">""",
            $"""<rect width="800" height="{height}" fill="white"/>""",
            """<text x="10" y="20">Time as a multiple of the hand loop (log scale; shorter is faster)</text>""",
        };
        parts.AddRange(Bars.Select((bar, i) =>
            $"""<rect x="{430 + (90 * i)}" y="10" width="12" height="12" fill="{bar.Colour}"/><text x="{446 + (90 * i)}" y="20">{bar.Name}</text>"""));
        parts.AddRange(Enumerable.Range(-2, 9).Select(power => Math.Pow(2, power)).Select(ratio =>
            $"""<path d="M{X(ratio):0} {Top - 8}V{height}" stroke="{(ratio == 1 ? "black" : "#ddd")}"/><text x="{X(ratio):0}" y="{Top - 14}" text-anchor="middle">{ratio}</text>"""));
        foreach (var (row, result) in results.Index())
        {
            var y = Top + (row * RowHeight);
            parts.Add($"""<text x="{Left - 8}" y="{y + 18}" text-anchor="end">{result.Row.Name}</text>""");
            parts.AddRange(Bars.Index().Where(bar => result.Measures.ContainsKey(bar.Item.Name)).Select(bar =>
                $"""<rect x="{Left}" y="{y + (bar.Index * BarHeight)}" width="{X(result.Ratio(bar.Item.Name)) - Left:0}" height="{BarHeight - 1}" fill="{bar.Item.Colour}"/>"""));
        }

        return string.Join("\n", parts) + "\n</svg>\n";
    }
}
