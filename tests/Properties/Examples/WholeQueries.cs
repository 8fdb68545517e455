using System.Globalization;
using Streams.Linq;
using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

/// <summary>What Streams.Linq promises beyond the answers that LINQ gives.</summary>
public class WholeQueries
{
    private const long Huge = 1_000_000_000_000_000;

    private static readonly IStream<int> Naturals = Source.Enumerate(1);

    [Fact]
    public void Only_the_element_that_is_returned_is_computed()
    {
        var q = Source.Of(10, 0, 5).Map(x => 100 / x);
        Assert.All([q, q.Opaque()], s =>
        {
            Assert.Equal((20, 20, 20, true, 3), (s.LastOrDefault(), s.ElementAt(^1), s.Take(2..).Single(), s.Drop(1).Any(), s.LongCount()));
            Assert.Equal((10, 20, 10), (s.FirstOrDefault(), s.ElementAtOrDefault(2), s.SkipLast(2).SingleOrDefault()));
            Assert.Contains("more than one", Assert.Throws<InvalidOperationException>(() => s.Drop(1).Single()).Message);
            Assert.True(s.Exactly(3) && s.EndsWith([20]) && s.OrderBy(x => x).Skip(1).Count() == 2);
        });
    }

    [Fact]
    public void They_seek_where_the_input_does()
    {
        var big = Source.Enumerate(1L, Huge);
        Assert.Equal((Huge, Huge - 1, Huge, Huge - 1), (big.LastOrDefault(), big.ElementAt(^2), big.LongCount(), big.SkipLast(1).Last()));
        Assert.Equal((Huge - 3, 0, Huge), (big.Lag(3, (_, before) => before).Last(), big.Lead(3, (_, after) => after).Last(), big.Lead(3, (_, after) => after).ElementAt(^4)));
        Assert.Equal((Huge, Huge, true), (big.Pad(5).Last(), big.PadStart(5).Size(), big.TagFirstLast((_, _, isLast) => isLast).Last()));
        Assert.Equal((int.MaxValue, 7), (Source.Of(7).Pad(int.MaxValue).Size(), Source.Of(7).PadStart(int.MaxValue).Last()));
        Assert.Equal((false, true), (big.TryGetNonEnumeratedCount(out _), big.Take(^9..^2).TryGetNonEnumeratedCount(out var count) && count == 7));
    }

    [Fact]
    public void An_index_that_does_not_fit_an_int_fails_its_element()
    {
        var indices = Source.Enumerate(0L).Select((_, i) => i).Drop(int.MaxValue);
        Assert.Equal((int.MaxValue, 2), (indices.Head(), indices.Take(2).Chunk(2).Head().Size()));
        Assert.Throws<OverflowException>(() => indices.Take(2).ToList());
    }

    [Fact]
    public void Those_that_need_the_end_name_themselves_in_refusing_an_endless_stream() => Assert.All<(string Name, Action Call)>(
        [
            ("ToDictionary", () => Naturals.ToDictionary(x => x)), ("OrderBy", () => Naturals.OrderBy(x => x)), ("Sum", () => Naturals.Sum(x => x)),
            ("GroupBy", () => Naturals.GroupBy(x => x)), ("Join", () => Source.Of(1).Join(Naturals, x => x, x => x, Math.Max)),
            ("Except", () => Source.Of(1).Except(Naturals)), ("Aggregate", () => Naturals.Aggregate(Math.Max)), ("MaxBy", () => Naturals.MaxBy(x => x)),
            ("Min", () => Naturals.Min(x => x)), ("EndsWith", () => Source.Of(1).EndsWith(Naturals)), ("CountBy", () => Naturals.CountBy(x => x)),
        ],
        test => Assert.StartsWith($"{test.Name} needs", Assert.Throws<EndlessStreamException>(test.Call).Message));

    [Fact]
    public void The_outer_side_of_a_join_may_be_endless_and_a_result_is_computed_when_it_is_read()
    {
        int[] inner = [0, 1, 1];
        Assert.Equal(2, Naturals.Join(inner, x => x % 3, y => y, (x, y) => 4 / y / x).Drop(3).Head() + 1);
        Assert.Equal(2, Naturals.LeftJoin(inner, x => x, y => y, (x, y) => 4 / (x - 1) / x).Get(2));
        Assert.Equal(5, Naturals.GroupJoin(inner, x => x, y => y, (x, ys) => 10 / (x - 1) + ys.Count()).Get(2));
        Prints("[]", Naturals.Join(Source.Empty<int>(), x => x, y => y, Math.Max));
    }

    [Fact]
    public void A_full_join_keeps_every_row_of_both_sides_and_null_matches_nothing()
    {
        string[] left = ["a", null, "b"], right = ["c", null, "A", "a", "c"];
        Prints("[a+A, a+a, +, b+, +c, +, +c]", left.AsStream().FullJoin(right, x => x, y => y, (x, y) => $"{x}+{y}", StringComparer.OrdinalIgnoreCase));
        Prints("[+a]", Source.Empty<string>().FullJoin(["a"], x => x, y => y, (x, y) => $"{x}+{y}"));
    }

    [Fact]
    public void An_element_of_a_group_is_computed_once_when_it_is_read_while_its_source_is_open()
    {
        var computed = new List<int>();
        var groups = Source.Using(() => new StringReader("x"), reader => Source.Of(1, 2, 3).Map(x => (reader, x))).GroupBy(row => row.x % 2, row =>
        {
            computed.Add(row.x);
            return row.reader.Peek() + row.x;
        });
        Prints("[(2, 123, 123), (1, 122, 122)]", groups.Select(group => (group.Count(), group.Last(), group.AsStream().Last())));
        Assert.Equal([3, 2], computed);
    }

    [Fact]
    public void Query_syntax_stays_a_stream_and_sorted_streams_still_merge()
    {
        IStream<string> query =
            from word in Source.Of("bb", "a", "cc")
            join size in Source.Of(1, 2) on word.Length equals size
            orderby size descending, word
            group word by size into sized
            select string.Concat(sized);
        Prints("[bbcc, a]", query);
        Prints("[2, 4]", Assert.IsType<SortedStream<int>>(Naturals.AsSorted().Intersect(Naturals.Map(x => 2 * x).AsSorted())).Take(2));
    }

    [Fact]
    public void An_order_is_LINQs_by_the_culture_of_the_traversal()
    {
        var (before, words) = (CultureInfo.CurrentCulture, new[] { "z", "ä", "B", "a" });
        IOrderedEnumerable<string> ordered = words.AsStream().OrderBy(word => word.Length);
        var query = Assert.IsType<OrderedQuery<string>>(ordered.ThenBy(word => word));
        try
        {
            Assert.All(["de-DE", "sv-SE"], name =>
            {
                CultureInfo.CurrentCulture = new(name);
                Assert.Equal(Enumerable.Order(words), query.ToList());
            });
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        Assert.Contains("comparer", Assert.Throws<InvalidOperationException>(() => words.AsStream().OrderBy(_ => new object()).ToList()).Message);
    }

    [Fact]
    public void Catch_closes_the_source_first_and_lets_other_failures_pass()
    {
        var failing = ThenFails(1).Policed(out var probe);
        Prints("[1, 1]", failing.Catch((IOException _) => [probe.Closed]));
        Assert.Throws<IOException>(() => ThenFails(1).Catch((FormatException _) => [0]).ToList());
        Assert.Throws<DivideByZeroException>(() => Source.Of(0).Map(x => 1 / x).Catch([0]).ToList());

        var cancelled = Naturals.WithCancellation(new(canceled: true));
        Assert.All(
            [cancelled.Catch([0]), cancelled.Catch((OperationCanceledException _) => [0]), cancelled.Retry()],
            s => Assert.Throws<OperationCanceledException>(() => s.Head()));
    }

    [Fact]
    public void Neither_hides_that_a_traversal_was_closed_or_a_source_used_up()
    {
        var (scope, once) = (Naturals.Scoped(), Once(1).Catch([0]));
        using var running = scope.Retry().GetEnumerator();
        Assert.True(running.MoveNext() && once.Size() == 1);
        scope.Dispose();
        Assert.Throws<ObjectDisposedException>(() => running.MoveNext());
        Assert.Contains("Memoize", Assert.Throws<InvalidOperationException>(() => once.Size()).Message);
    }

    [Fact]
    public void An_ordered_element_that_is_held_is_free_of_its_source()
    {
        List<int> list = [1, 2, 3, 4];
        var pages = list.AsStream().OrderBy(x => -x).Chunk(2).ToList();
        list.AsStream().OrderBy(x => x).SkipLast(1).ForEach(x => list.Remove(x));
        Assert.Equal([4], list);
        Prints("[[4, 3], [2, 1]]", pages.AsStream());
        Prints("[121, 122]", Read(3, 1, 2).Order().Chunk(2).First());
    }

    [Fact]
    public void The_filed_side_of_a_join_stays_open_for_what_is_unforced_inside_it()
    {
        var chunks = Read(1, 2, 3, 4).Chunk(2);
        Prints("[247]", Source.Of(123).Join(chunks, x => x, chunk => chunk.Head(), (_, chunk) => chunk.Sum()));
        Prints("[247]", chunks.RightJoin([123], chunk => chunk.Head(), x => x, (chunk, _) => chunk.Sum()));
        Prints("[247]", Source.Of(123).GroupJoin(chunks, x => x, chunk => chunk.Head(), (_, all) => all.Single().Sum()));
        Prints("[247, 243]", Source.Of(123).FullJoin(chunks, x => x, chunk => chunk.Head(), (_, chunk) => chunk.Sum()));
    }

    [Fact]
    public void A_far_neighbour_is_read_without_those_between()
    {
        var (computed, before) = (0, GC.GetAllocatedBytesForCurrentThread());
        var lagged = Source.Enumerate(0L).Each(_ => computed++).Lag(10_000_000, (_, earlier) => earlier);
        Assert.Equal((10_000_000, 2), (lagged.Get(20_000_000), computed));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);

        computed = 0;
        Source.Enumerate(0).Each(_ => computed++).Lead(100, Math.Max).Drop(5).Take(1_000).Sum();
        Assert.Equal(1_100, computed);
    }

    [Fact]
    public void Retry_makes_its_attempts_in_constant_stack_and_throws_the_last_failure()
    {
        var attempts = 0;
        var flaky = Source.Defer(() => ++attempts < 5_000 ? throw new IOException($"{attempts}") : Source.Of(attempts));
        Assert.Equal("3", Assert.Throws<IOException>(() => flaky.Retry(3).Head()).Message);
        Assert.Equal(5_000, flaky.Retry().Head());
        Assert.Throws<ArgumentOutOfRangeException>("count", () => flaky.Retry(0));
        Assert.Throws<IOException>(() => ThenFails(1).GetEnumerator().AsStream().Retry().ToList());
    }

    /// <summary>Each number plus 120, which needs a resource to be open.</summary>
    private static IStream<int> Read(params int[] numbers) =>
        Source.Using(() => new StringReader("x"), reader => numbers.AsStream().Map(x => reader.Peek() + x));
}
