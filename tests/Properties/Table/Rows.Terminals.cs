using System.Globalization;
using static Streams.Tests.Table.Models;
using static Streams.Tests.Table.Row;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> Positions() =>
    [
        // Asking a one-shot source leaves it open for the traversal to come.
        Terminal("IsEmpty", Nothing, s => Bit(s.IsEmpty()), xs => Bit(!xs.Any())) with { KeepsOpen = true },
        Terminal("PeekEmpty", Nothing, s => Bit(s.PeekEmpty().OrElse(s.IsEmpty)), xs => Bit(!xs.Any())) with { KeepsOpen = true },
        Terminal("Head", Nothing, s => s.Head(), xs => (xs.FirstOrDefault() ?? throw new EmptySourceException()).Value),
        Terminal("First", Nothing, s => s.First(), xs => (xs.FirstOrDefault() ?? throw new EmptySourceException()).Value),
        Terminal("HeadOrNone", Nothing, s => s.HeadOrNone().OrElse(50), xs => xs.FirstOrDefault()?.Value ?? 50),
        Terminal("HeadOrElse", Nothing, s => s.HeadOrElse(() => 50), xs => xs.FirstOrDefault()?.Value ?? 50),
        Terminal("HeadOrDefault", Nothing, s => s.HeadOrDefault(), xs => xs.FirstOrDefault()?.Value ?? 0),
        Terminal("Second", Nothing, s => s.Second(), xs => (NonEmpty(xs).ElementAtOrDefault(1) ?? throw new NoSuchElementException()).Value),
        Terminal("Third", Nothing, s => s.Third(), xs => (NonEmpty(xs).ElementAtOrDefault(2) ?? throw new NoSuchElementException()).Value),
        Terminal("Get", Nothing, s => s.Get(3), xs => xs.ElementAt(3).Value),
        Terminal("ElementAt", Nothing, s => s.ElementAt(1), xs => xs.ElementAt(1).Value),
        Terminal("GetOrNone", Nothing, s => s.GetOrNone(4).OrElse(50), xs => xs.ElementAtOrDefault(4)?.Value ?? 50),
        Whole("Size", Nothing, s => (int)s.Size(), xs => xs.Count()),
        Whole("Count", Nothing, s => (int)s.Count(), xs => xs.Count()),
        Whole("Last", Nothing, s => s.Last(), xs => (xs.LastOrDefault() ?? throw new EmptySourceException()).Value),
        Whole("LastOrNone", Nothing, s => s.LastOrNone().OrElse(50), xs => xs.LastOrDefault()?.Value ?? 50),
    ];

    public static IEnumerable<Row> Searches() =>
    [
        Terminal("Find", Tests, s => s.Find(Even), xs => FirstEven(NonEmpty(xs)) ?? throw new NoSuchElementException()),
        Terminal("First/test", Tests, s => s.First(Even), xs => FirstEven(NonEmpty(xs)) ?? throw new NoSuchElementException()),
        Terminal("FindOrNone", Tests, s => s.FindOrNone(Even).OrElse(51), xs => FirstEven(xs) ?? 51),
        Terminal("FindOrElse", Tests, s => s.FindOrElse(Even, 51), xs => FirstEven(xs) ?? 51),
        Terminal("FindOrDefault", Tests, s => s.FindOrDefault(Even), xs => FirstEven(xs) ?? 0),
        Terminal("FindIndex", Tests, s => (int)s.FindIndex(Even), xs => IndexWhere(xs, Even) ?? -1),
        Terminal("FindPosition", Tests, s => (int)s.FindPosition(Even), xs => IndexWhere(NonEmpty(xs), Even) ?? throw new NoSuchElementException()),
        Terminal("IndexOf", Tests, s => (int)s.IndexOf(2), xs => IndexWhere(xs, x => x == 2) ?? -1),
        Terminal("PositionOf", Tests, s => (int)s.PositionOf(2), xs => IndexWhere(NonEmpty(xs), x => x == 2) ?? throw new NoSuchElementException()),
        Terminal("Contains", Tests, s => Bit(s.Contains(2)), xs => Bit(xs.Values().Contains(2))),
        Terminal("ContainsBeforeIndex", Tests, s => Bit(s.ContainsBeforeIndex(2, 3)), xs => Bit(xs.Values().Take(3).Contains(2))),
        Terminal("ContainsBefore", Tests, s => Bit(s.ContainsBefore(2, 3)), xs => Bit(xs.Values().TakeWhile(x => x != 3).Contains(2))),
        Terminal("IsBefore", Tests, s => Bit(s.IsBefore(2, 3)), xs => Bit(xs.Cached() is var all && IndexWhere(all, x => x == 3) is { } end && all.Take(end).Values().Contains(2))),
        Terminal("Any", Tests, s => Bit(s.Any(Even)), xs => Bit(xs.Values().Any(Even))),
        Terminal("All", Tests, s => Bit(s.All(Small)), xs => Bit(xs.Values().All(Small))),
        Terminal("AllEquiv", Tests, s => Bit(s.AllEquiv((a, b) => Small(a) == Small(b))), xs => Bit(!xs.Values().Select(Small).Distinct().Skip(1).Any())),
        Terminal("Equiv", Tests, (s, o) => Bit(s.Equiv(o)), (xs, ys) => Bit(xs.SequenceEqual(ys, SameKey(x => x)))),
        Terminal("EquivOn", Tests, (s, o) => Bit(s.EquivOn(o, x => Bit(x < 9))), (xs, ys) => Bit(xs.SequenceEqual(ys, SameKey(x => Bit(x < 9))))),
        Terminal("FoldRight", Tests, s => s.FoldRight(1, (x, rest) => Small(x) ? Mix(x, rest.Value) : 0),
            xs => xs.Values().Cached() is var all ? all.TakeWhile(Small).Reverse().Aggregate(Bit(all.All(Small)), (rest, x) => Mix(x, rest)) : 0),
    ];

    public static IEnumerable<Row> Folds() =>
    [
        Terminal("ForEach", Everything, s => Written(writer => s.ForEach(writer.Write)), xs => Digest(string.Concat(xs.Values()))) with { FiniteOnly = true },
        Whole("Fold", Everything, s => s.Fold(7, Mix), xs => Digest(xs.Values())),
        Whole("Reduce", Everything, s => s.Reduce(Mix), xs => xs.NonEmpty().Aggregate(Mix)),
        Whole("Reduce/reduction", Everything, s => s.Reduce(Reductions.ToList<int>().Then(Digest)), xs => Digest(xs.Values())),
        Whole("CountOf", Everything, s => (int)s.CountOf(Even), xs => xs.Values().Count(Even)),
        Whole("Count/test", Everything, s => (int)s.Count(Even), xs => xs.Values().Count(Even)),
        Whole("Sum", Everything, s => s.Sum(), xs => xs.Values().Sum()),
        Whole("Product", Everything, s => s.Product() % 1009, xs => xs.Values().Aggregate(1, (a, b) => checked(a * b)) % 1009),
        Whole("Average", Everything, s => (int)(10 * s.Average()), xs => (int)(10 * xs.NonEmpty().Average())),
        Whole("Min", Everything, s => s.Min(), xs => xs.NonEmpty().Min()),
        Whole("Max", Everything, s => s.Max(), xs => xs.NonEmpty().Max()),
        Whole("MinOn", Everything, s => s.MinOn(x => x % 3), xs => xs.NonEmpty().MinBy(x => x % 3)),
        Whole("MaxOn", Everything, s => s.MaxOn(x => x % 3), xs => xs.NonEmpty().MaxBy(x => x % 3)),
        Whole("GroupOn", Everything, s => Digest(s.GroupOn(x => x % 3, Reductions.Sum<int>()).Select(g => Mix(g.Key, g.Value))),
            xs => Digest(xs.Values().GroupBy(x => x % 3, (key, group) => Mix(key, group.Sum())))),
        Whole("Partition", Everything, s => s.Partition(Even) is var (yes, no) ? Digest([.. yes, 50, .. no]) : 0,
            xs => xs.Values().ToLookup(Even) is var parts ? Digest([.. parts[true], 50, .. parts[false]]) : 0),
        Whole("ToList", Everything, s => Digest(s.ToList()), xs => Digest(xs.Values())),
        Whole("ToArray", Everything, s => Digest(s.ToArray()), xs => Digest(xs.Values())),
        Whole("ToSet", Everything, s => Digest(s.ToSet().Order()), xs => Digest(xs.Values().Distinct().Order())),
        Whole("JoinStrings", Everything, s => Digest(s.JoinStrings("; ")), xs => Digest(string.Join("; ", xs.Values()))),
        Terminal("PrintString", Everything, s => Digest(s.PrintString(4)), xs => Digest(Printed(xs))),
        Terminal("Print", Everything, s => Written(writer => s.Print(writer, 4)), xs => Digest(Printed(xs))),
        Terminal("PrintLine", Everything, s => Written(writer => s.PrintLine(writer, 4)), xs => Digest(Printed(xs) + Environment.NewLine)),
    ];

    /// <summary>A terminal that needs the end.</summary>
    private static Row Whole(string name, Laziness level, Func<IStream<int>, int> run, Func<IEnumerable<Lazy<int>>, int> model) =>
        Terminal(name, level, run, model) with { NeedsEnd = true };

    private static int? FirstEven(IEnumerable<Lazy<int>> xs) => xs.FirstOrDefault(x => Even(x.Value))?.Value;

    private static int? IndexWhere(IEnumerable<Lazy<int>> xs, Func<int, bool> test) =>
        xs.Index().Where(x => test(x.Item.Value)).Select(x => (int?)x.Index).FirstOrDefault();

    private static EqualityComparer<Lazy<int>> SameKey(Func<int, int> key) => EqualityComparer<Lazy<int>>.Create((a, b) => key(a.Value) == key(b.Value));

    private static string Printed(IEnumerable<Lazy<int>> xs) => $"[{string.Join(", ", xs.Take(5).Select((x, i) => i < 4 ? $"{x.Value}" : "..."))}]";

    private static int Written(Action<TextWriter> write)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        write(writer);
        return Digest(writer.ToString());
    }

    private static IEnumerable<Lazy<int>> NonEmpty(IEnumerable<Lazy<int>> xs)
    {
        var any = false;
        foreach (var x in xs)
        {
            any = true;
            yield return x;
        }

        if (!any)
        {
            throw new EmptySourceException();
        }
    }
}
