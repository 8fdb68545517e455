using System.Globalization;
using LargeData;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["job", .. var job]:
        Jobs.Run(job);
        return 0;
    case ["words", var path]:
        return WordCount.Compare(path);
    case []:
        return Suite.Run(lines: 4_000_000, memoryBytes: 64 << 20, rounds: 3);
    case ["--quick"]:
        Console.WriteLine("Checking results. At this size, the times show only how long a process takes to start.");
        return Suite.Run(lines: 40_000, memoryBytes: 256 << 10, rounds: 1);
    default:
        Console.Error.WriteLine("Usage: LargeData [--quick] | LargeData words FILE");
        Console.Error.WriteLine("Compares with comm and sort, on about 5 GB of temporary files. --quick only checks that the results agree.");
        Console.Error.WriteLine("With words, it compares the tour's word count with LINQ's on a text file of yours.");
        return 2;
}
