using System.Numerics;
using Streams;
using Tour;

if (args.Length > 1)
{
    Console.Error.WriteLine("Give one text file, or none to count the words of the README.");
    return 2;
}

Show("Step over 100 / 0", Source.Of(10, 0, 5).Map(x => 100 / x).Reverse().Intersperse(-1).Last());

var calls = 0;
var pair = Source.Enumerate(1L, 1_000_000_000_000).Each(_ => calls++).Reverse().Zip(Source.Enumerate(0)).Get(7);
Show("Seek in a reversed, zipped trillion", $"{pair} after {calls} call");

var fibs = Source.Recursive<BigInteger>(self => Source.Of<BigInteger>(0, 1).Concat(self.ZipWith(self.Drop(1), (a, b) => a + b)));
Show("Fibonacci, in terms of itself", fibs.PrintString(10));
Show("Primes, by head and tail", Sieve(Source.Enumerate(2)).PrintString(10));
Show("Every pair of two endless streams", Source.Enumerate(0).CrossDiagonal(Source.Enumerate(0)).PrintString(4));

Show("Sum 100,000 nested concatenations", Source.Enumerate(1L, 100_000).Fold(Source.Empty<long>(), (all, n) => all.Concat([n])).Sum());

var path = args.Length == 1 ? args[0] : Path.Combine(AppContext.BaseDirectory, "README.md");
try
{
    var counts = Source.Lines(path).FlatMap(Words.Of).GroupOn(word => word, Reductions.Count<string>());
    Console.WriteLine($"{Environment.NewLine}The commonest words of {Path.GetFileName(path)}:");
    counts.AsStream()
        .SortOn(entry => entry.Value, descending: true).ThenOn(entry => entry.Key)
        .Take(10)
        .ForEach(entry => Console.WriteLine($"{entry.Value}\t{entry.Key}"));
    return 0;
}
catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine($"Cannot count the words: {(Directory.Exists(path) ? $"'{path}' is a folder." : error.Message)}");
    return 1;
}

static void Show(string title, object result) => Console.WriteLine($"{title,-37}{result}");

static IStream<int> Sieve(IStream<int> candidates)
{
    var (prime, rest) = candidates;
    return Source.Cons(prime, () => Sieve(rest.Filter(n => n % prime != 0)));
}
