using FsCheck;
using FsCheck.Fluent;
using More = MoreLinq.MoreEnumerable;

namespace Streams.Tests.Toolkit;

/// <summary>LINQ and MoreLINQ as oracles, over strings with nulls, on each kind of source and at each awkward size.</summary>
public class Oracles
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private static readonly Gen<string[]> Words = Gen.OneOf(Gen.Choose(0, 6), Gen.Choose(0, 90))
        .SelectMany(length => Gen.Elements(null, "", "a", "A", "b", "bb", "BB", "ccc").ArrayOf(length));

    private static readonly Func<string[], IStream<string>>[] Kinds =
    [
        xs => xs.AsStream(),
        xs => xs.ToList().AsStream(),
        xs => xs.AsStream().Map(x => x),
        xs => xs.ToList().AsStream().Map(x => x),
        xs => xs.AsStream().Strict(),
        xs => xs.AsStream().Opaque().Map(x => x),
        xs => xs.Select(x => x).AsStream(),
        xs => xs.AsStream().Memoize(),
        xs => xs.AsStream().Prepend("dropped").Force().Drop(1),

        // Ready elements and then lazy ones, so that a buffer holds both.
        xs => xs[..(xs.Length / 2)].AsStream().Concat(xs[(xs.Length / 2)..].AsStream().Map(x => x)).Opaque(),
    ];

    [Fact]
    public void Filters_agree() => ForAll((xs, ys, s) =>
    {
        Same(xs.Distinct(), s.Distinct());
        Same(xs.Distinct(AnyCase), s.Distinct(AnyCase));
        Same(xs.DistinctBy(Initial), s.DistinctOn(Initial));
        Same(xs.DistinctBy(Initial, AnyCase), s.DistinctOn(Initial, AnyCase));
        Same(More.GroupAdjacent(xs, x => x, AnyCase).Select(run => run.First()), s.DistinctAdjacent(AnyCase));
        Same(xs.Where((x, i) => x?.Length != i % 3), s.FilterIndexed((x, i) => x?.Length != i % 3));
        Same(More.Choose(xs, x => (x != "a", Initial(x))), s.Choose(x => x != "a" ? Maybe.Some(Initial(x)) : default));
        Same(More.TakeUntil(xs, x => x is null), s.TakeUntil(x => x is null));
        Same(xs.OfType<IComparable>(), s.OfType<IComparable>());
        Same(xs.Cast<IComparable>(), s.Cast<IComparable>());
        Same(xs.DefaultIfEmpty("none"), s.DefaultIfEmpty("none"));
        Same(xs.Where(x => ys.Contains(x, AnyCase)), s.KeepIn(ys, AnyCase));
        Same(xs.Where(x => !ys.Contains(x)), s.DropIn(ys));
        Same(xs.IntersectBy(ys, Initial, AnyCase), s.KeepInOn(ys, Initial, AnyCase).DistinctOn(Initial, AnyCase));
        Same(xs.ExceptBy(ys, Initial, AnyCase), s.DropInOn(ys, Initial, AnyCase).DistinctOn(Initial, AnyCase));
    });

    [Fact]
    public void Slices_agree_at_every_size() => ForAll((xs, ys, s) =>
    {
        foreach (var n in Sizes(xs, least: 0))
        {
            Same(xs.TakeLast(n), s.TakeLast(n));
            Same(xs.SkipLast(n), s.DropLast(n));
            Same(More.Exclude(xs, n, 2), s.DropSlice(n, n + 2L));
            Same(xs.Take(1).Concat(xs.Skip(1).Skip(n)), s.DropSlice(1, 1L + n));
            Same(More.Insert(xs, ys, Math.Min(n, xs.Length)), s.InsertAll(n, ys));
        }

        Same(xs, s.TakeLast(long.MaxValue));
        Same([], s.DropLast(long.MaxValue));
        Same(xs.Take(1), s.TakeEvery(long.MaxValue));
        Same(xs.Take(1), s.DropSlice(1, long.MaxValue));
        Same([.. xs, .. ys], s.InsertAll(long.MaxValue, ys));
    });

    [Fact]
    public void Windows_agree_at_every_size() => ForAll((xs, _, s) =>
    {
        foreach (var n in Sizes(xs, least: 1))
        {
            Same(More.TakeEvery(xs, n), s.TakeEvery(n));
            Same(xs.Chunk(n).SelectMany(Enumerable.Reverse), s.ReverseChunks(n));
            SameGroups(xs.Chunk(n), s.Chunk(n));

            // MoreLINQ drops an input that is shorter than one window.
            SameGroups(n <= xs.Length ? More.Window(xs, n) : xs.Chunk(n), s.Sliding(n));
            foreach (var step in new[] { 2, n, int.MaxValue })
            {
                SameGroups(Table.Rows.Windows(xs, n, step), s.Sliding(n, step));
            }
        }
    });

    [Fact]
    public void Runs_agree() => ForAll((xs, _, s) =>
    {
        SameGroups(More.GroupAdjacent(xs, x => x), s.GroupAdjacent());
        SameGroups(More.Segment(xs, (x, prior, _) => prior?.Length > x?.Length), s.GroupAdjacent((a, b) => !(a?.Length > b?.Length)));
        SameGroups(More.Split(xs, x => x is null), s.Split(x => x is null));
        SameGroups(
            More.GroupAdjacent(xs, Initial, AnyCase).Select(run => run.Prepend(run.Key)),
            s.GroupAdjacentOn(Initial, AnyCase).Map(run => run.Elements.Prepend(run.Key)));
    });

    [Fact]
    public void Zips_agree() => ForAll((xs, ys, s) =>
    {
        Same(xs.Select((x, i) => x + i), s.MapIndexed((x, i) => x + i));
        Same(xs.Index().Select(x => (x.Item, (long)x.Index)), s.ZipWithIndex());
        Same(xs.Zip(ys, xs.Skip(1)), s.Zip(ys, xs.Skip(1)));
        Same(More.ZipLongest(xs, ys, ValueTuple.Create), s.ZipLongest(ys, null, null));
        Same(More.ZipLongest(xs.Select(Maybe.Some), ys.Select(Maybe.Some), ValueTuple.Create), s.ZipLongest(ys));
        Same(More.Pairwise(xs, ValueTuple.Create), s.Pairwise());
        Same(More.Lead(xs.Select(Maybe.Some), 1, (x, next) => (x.Value, next)), s.ZipNext());
        Same(More.Lag(xs.Select(Maybe.Some), 1, (x, prior) => (prior, x.Value)), s.ZipPrior());
        Same(xs.Zip(More.Scan(xs, "", string.Concat).Skip(1)), s.ZipScan("", string.Concat));
    });

    [Fact]
    public void Searches_agree() => ForAll((xs, ys, s) =>
    {
        Assert.Equal(Array.LastIndexOf(xs, null), s.LastIndexOf(null));
        Assert.Equal(Array.FindLastIndex(xs, x => AnyCase.Equals(x, "a")), s.LastIndexOf("a", AnyCase));
        foreach (var prefix in Sizes(xs, least: 0).Select(n => xs.Concat(ys).Take(n)).Append(ys.Take(1)))
        {
            Assert.Equal(More.StartsWith(xs, prefix), s.StartsWith(prefix));
            Assert.Equal(More.StartsWith(xs, prefix, AnyCase), s.StartsWith(prefix.Select(x => x?.ToUpperInvariant()), AnyCase));
        }
    });

    [Fact]
    public void Shuffle_gives_every_order_about_equally_often()
    {
        var shuffled = Source.Of(1, 2, 3).Shuffle(new Random(1));
        var counts = Enumerable.Range(0, 6000).CountBy(_ => shuffled.JoinStrings("")).ToDictionary();
        Assert.Equal(["123", "132", "213", "231", "312", "321"], counts.Keys.Order(StringComparer.Ordinal));
        Assert.All(counts.Values, count => Assert.InRange(count, 880, 1120));
    }

    private static string Initial(string word) => word is [var first, ..] ? $"{first}" : null;

    private static IEnumerable<int> Sizes(string[] xs, int least) =>
        new[] { 0, 1, 2, 3, xs.Length - 1, xs.Length, xs.Length + 1, int.MaxValue }.Where(n => n >= least).Distinct();

    private static void ForAll(Action<string[], string[], IStream<string>> law) => Seeded.ForAll(
        (from xs in Words from ys in Words from kind in Gen.Choose(0, Kinds.Length - 1) select (xs, ys, kind)).ToArbitrary(),
        test => law(test.xs, test.ys, Kinds[test.kind](test.xs)));

    /// <summary>Compares a bulk traversal, the size and the reverse, the last two of which seek where they can.</summary>
    private static void Same<T>(IEnumerable<T> oracle, IStream<T> stream)
    {
        var expected = oracle.ToList();
        Assert.Equal(expected, stream.ToList(), EqualityComparer<T>.Default);
        Assert.Equal(expected.Count, stream.Size());
        Assert.Equal(Enumerable.Reverse(expected), stream.Reverse().ToList(), EqualityComparer<T>.Default);
    }

    /// <summary>Reads the groups only once all have been made, so one that shared a reused buffer would show it.</summary>
    private static void SameGroups(IEnumerable<IEnumerable<string>> oracle, IStream<IStream<string>> groups)
    {
        var (expected, held) = (oracle.Select(group => Show(group.ToList())).ToList(), groups.ToList());
        Assert.Equal(expected, held.Select(group => Show(group.ToList())));
        Assert.Equal(expected, held.Select(group => Show(group.Opaque().ToList())));
        Same(expected, groups.Map(group => Show(group.Reverse().Reverse().ToList())));

        static string Show(List<string> group) => string.Concat(group.Select(x => $"{x ?? "null"},"));
    }
}
