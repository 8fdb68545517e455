using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Streams.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["check"]:
        Suite.Rows.ForEach(row => row.CheckResults());
        AgainstSeq.check();
        Console.WriteLine($"All contestants agree on all {Suite.Rows.Count} rows.");
        return 0;
    case ["quick", "--publish", var page]:
        Report.Publish(Quick.Run(Suite.Rows), page);
        return 0;
    case ["quick", .. var names]:
        Console.WriteLine(Report.Tables(Quick.Run(Suite.Rows.FindAll(row => names.Length == 0 || names.Contains(row.Name)))));
        return 0;
    case ["fsharp"]:
        AgainstSeq.run();
        return 0;
    case ["cold", var row, var contestant]:
        Console.WriteLine(Quick.FirstCall(Suite.Find(row, contestant)));
        return 0;
    case ["full", .. var options]:
        var config = DefaultConfig.Instance.WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(40));
        return BenchmarkRunner.Run<Full>(config, options).Reports.All(report => report.Success) ? 0 : 1;
    default:
        Console.Error.WriteLine("Usage: check | fsharp | quick [row ...] | quick --publish docs/performance.md | full [BenchmarkDotNet options]");
        return 2;
}
