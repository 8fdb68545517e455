using System.Runtime.CompilerServices;
using Everyday;

if (args is not ["check" or "quick" or "full", .. var options])
{
    Console.Error.WriteLine("Usage: Everyday check|quick|full [--no-compilation] [part of a row's name ...]");
    Console.Error.WriteLine("For Native AOT, run benchmarks/Everyday/aot with the same arguments.");
    return 2;
}

var compiles = RuntimeFeature.IsDynamicCodeCompiled && !options.Contains("--no-compilation");
AppContext.SetSwitch("Streams.DisableCompilation", !compiles);

var names = options.Except(["--no-compilation"]).ToArray();
var rows = Suite.Rows().FindAll(row => names.Length == 0 || names.Any(row.Name.Contains));
if (rows.Count == 0)
{
    Console.Error.WriteLine($"No row's name contains \"{string.Join("\" or \"", names)}\".");
    return 2;
}

rows.ForEach(row => row.CheckAnswers());
if (args[0] != "check")
{
    Console.WriteLine(Report.Of((args[0] == "quick" ? Timing.Quick : Timing.Full).Run(rows)));

    // By now other code is running: that of the hot tier.
    rows.ForEach(row => row.CheckAnswers());
}

Console.WriteLine($"The three libraries agree on all {rows.Count} rows, with compilation {(compiles ? "on" : "off")}.");
return 0;
