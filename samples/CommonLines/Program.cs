// Prints the lines that are in every one of several files of any size, each once and in order.
using Streams;

var presorted = args is ["--sorted", ..];
var paths = presorted ? args[1..] : args;
if (paths.Length < 2 || paths.Any(path => path is "" or ['-', ..]))
{
    Console.Error.WriteLine("Usage: CommonLines [--sorted] FILE FILE...");
    Console.Error.WriteLine("--sorted skips the sorting, for files in the order of LC_ALL=C sort. That order is still checked.");
    return 2;
}

// Without this, a mistyped last file would be noticed only after all the others were sorted.
if (paths.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
{
    Console.Error.WriteLine($"There is no file '{missing}'.");
    return 1;
}

// The files are open together, so they share the memory.
var options = new SortOptions { MemoryBytes = (256 << 20) / paths.Length };
try
{
    using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 64 * 1024) { NewLine = "\n" };
    var common = Source.Of(paths)
        .Map(path => WithProgress(Source.Lines(path), path))
        .Map(lines => presorted ? lines.AsSorted() : lines.SortExternal(options))
        .Reduce((left, right) => left & right);
    WithProgress(common, "in common").ForEach(output.WriteLine);
    return 0;
}
catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException or UnsortedInputException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static IStream<string> WithProgress(IStream<string> lines, string name) => lines
    .OnEvery(TimeSpan.FromSeconds(1), (count, _) => Console.Error.WriteLine($"{name}: {count:n0} lines so far"))
    .OnLast((count, elapsed) => Console.Error.WriteLine($"{name}: {count:n0} lines in {elapsed.TotalSeconds:f1} s"));
