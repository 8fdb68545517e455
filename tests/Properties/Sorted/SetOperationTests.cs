using FsCheck;
using FsCheck.Fluent;
using static Streams.Tests.Check;

namespace Streams.Tests.Sorted;

public sealed class SetOperationTests : IDisposable
{
    private static readonly Comparer<(int Key, int Tag)> ByKey = Comparer<(int Key, int Tag)>.Create((a, b) => a.Key.CompareTo(b.Key));

    private static readonly Gen<int[]> Ascending = Gen.Choose(0, 12).ArrayOf().Select(keys => keys.Take(15).Order().ToArray());

    private static readonly Func<SortedStream<int>, SortedStream<int>, IStream<int>>[] Operations =
    [
        (a, b) => a & b, (a, b) => a | b, (a, b) => a - b, (a, b) => a ^ b, (a, b) => a + b, (a, b) => Source.MergeAll(a, b),
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void They_agree_with_sets_and_keep_the_first_of_equal_elements() => Seeded.ForAll(
        Ascending.Two().ToArbitrary(),
        test =>
        {
            var (xs, ys) = (Tagged(test.Item1, 0), Tagged(test.Item2, 1));
            var (a, b) = (Once(xs).AsSorted(ByKey), Source.Of(ys).AsSorted(ByKey));
            Assert.Equal(xs.Concat(ys).OrderBy(x => x.Key), (a + b).ToList());
            a = Source.Of(xs).AsSorted(ByKey);
            Assert.Equal(Model((left, right) => left && right), (a & b).ToList());
            Assert.Equal(Model((left, right) => left || right), (a | b).ToList());
            Assert.Equal(Model((left, right) => left && !right), (a - b).ToList());
            Assert.Equal(Model((left, right) => left != right), (a ^ b).ToList());

            IEnumerable<(int, int)> Model(Func<bool, bool, bool> keeps) =>
                xs.Concat(ys).DistinctBy(x => x.Key).Where(x => keeps(test.Item1.Contains(x.Key), test.Item2.Contains(x.Key))).Order();
        },
        runs: 500);

    [Fact]
    public void They_agree_with_sets_on_endless_inputs() =>
        Seeded.ForAll(Gen.Choose(2, 9).Two().Where(p => p.Item1 % p.Item2 != 0).ToArbitrary(), test =>
    {
        var (m, n) = test;
        var (a, b) = (Source.Progression(0, m).FlatMap(x => new[] { x, x }).AsSorted(), Source.Progression(0, n).AsSorted());
        var all = Enumerable.Range(0, 10_000);
        Assert.Equal(all.Where(x => x % m == 0 && x % n == 0).Take(20), (a & b).Take(20).ToList());
        Assert.Equal(all.Where(x => x % m == 0 || x % n == 0).Take(20), (a | b).Take(20).ToList());
        Assert.Equal(all.Where(x => x % m == 0 && x % n != 0).Take(20), (a - b).Take(20).ToList());
        Assert.Equal(all.Where(x => (x % m == 0) != (x % n == 0)).Take(20), (a ^ b).Take(20).ToList());
        Assert.Equal(a.Take(20).Concat(b.Take(20)).Order().Take(20), (a + b).Take(20).ToList());
        Assert.Equal(all.Where(x => x % m == 0 && x % n == 0).Take(10), a.MergeJoin(b, x => x, y => y).Map(p => p.Left).Take(20).Distinct());
    });

    [Fact]
    public void The_published_results_hold()
    {
        Prints("[0, 15, 30, 45]", (Source.Progression(0, 3).AsSorted() & Source.Progression(0, 5).AsSorted()).Take(4));
        Prints("[anne, sam, steve, vincent]", Sorted("phil", "sam", "steve", "sue") ^ Sorted("anne", "phil", "sue", "vincent"));
        Prints("[a, b]", Source.Lines(scratch.Save("\uFEFFa\r\nb\r\n")).AsSorted() & Source.Lines(scratch.Save("a\nb")).AsSorted());
        Prints("[null, a]", Sorted(null, null, "a") & Sorted(null, "", "a"));
    }

    [Fact]
    public void A_finite_side_ends_the_result_and_an_endless_result_is_known()
    {
        var endless = Source.Enumerate(0).AsSorted();
        Prints("[2, 5]", endless & Sorted(2, 5));
        Prints("[1]", Source.Repeat(1).AsSorted() & Sorted(1));
        Prints("[-1]", Sorted(-1, 4) - endless);
        Assert.All(Operations, apply => Assert.Throws<EndlessStreamException>(() => apply(endless, endless).ToList()));
    }

    [Fact]
    public void The_first_result_reads_one_element_of_each_side_and_closes_both() => Assert.All(Operations.Index(), operation =>
    {
        var first = operation.Index == 0 ? 1 : 2;
        var (a, b) = (Source.Of(1, 5).Policed(out var left).AsSorted(), Source.Of(first, 6).Policed(out var right).AsSorted());
        Assert.Equal(1, operation.Item(a, b).Head());
        Assert.Equal((1, 1), (left.Reached, right.Reached));
        ClosedOnce(left);
        ClosedOnce(right);
    });

    [Fact]
    public void Disorder_names_the_position_and_both_values()
    {
        var error = Assert.Throws<UnsortedInputException>(() => (Sorted(1, 3, 2) + Sorted(2)).ToList());
        Assert.Equal<(long, object, object, string)>((2, 3, 2, null), (error.Position, error.Previous, error.Current, error.FileName));
        Assert.Contains("position 2, where 2 follows 3", error.Message);
        Assert.Contains("SortExternal", error.Message);
    }

    [Fact]
    public void Disorder_anywhere_in_a_finite_input_is_found() => Seeded.ForAll(Ascending.Two().ToArbitrary(), test =>
    {
        var (good, bad) = (Sorted(test.Item1), Sorted([.. test.Item2, 20, 3]));
        var endless = Source.Enumerate(0).AsSorted();
        Assert.All(Operations, apply => Assert.All(
            [apply(good, bad), apply(bad, good), good & (bad | endless), (endless - bad) & good, good - (endless + bad)],
            result => Assert.Equal(test.Item2.Length + 1, Assert.Throws<UnsortedInputException>(() => result.Size()).Position)));
    }, runs: 20);

    [Fact]
    public void An_input_of_unknown_length_is_checked_to_its_end_once_it_is_declared_finite()
    {
        Prints("[]", Once(2, 3, 1).AsSorted() & Sorted(1));
        Assert.Throws<UnsortedInputException>(() => (Once(2, 3, 1).Take(long.MaxValue).AsSorted() & Sorted(1)).Size());
    }

    [Fact]
    public void Disorder_names_the_file_and_its_line_through_other_operators()
    {
        var (good, bad) = (scratch.Save("a\nb\n"), scratch.Save("name\nc\n\nd\nB"));
        var rows = Source.Lines(good).Concat(Source.Lines(bad).Drop(1)).Without("").Map(line => line + "!");
        var error = Assert.Throws<UnsortedInputException>(() => (Source.Lines(good).AsSorted() & rows.AsSorted()).ToList());
        Assert.Equal((4, bad), (error.Position, error.FileName));
        Assert.Contains($"\"B!\" follows \"d!\". The last line read from '{bad}' was line 5.", error.Message);
        Assert.Null(Assert.Throws<UnsortedInputException>(() => Source.Lines(good).Concat(["A"]).AsSorted().Size()).FileName);
        Assert.Empty(scratch.OpenFiles);
    }

    [Fact]
    public void Comparing_a_file_in_its_buffer_is_invisible() => Seeded.ForAll(
        Gen.Elements(0, 15, 16, 31, 20_000).Zip(Gen.Elements("", "a", "é", "～", "😀").Two())
            .Select(line => new string('a', line.Item1) + line.Item2.Item1 + line.Item2.Item2).ArrayOf(12).Zip(Gen.Choose(0, 1))
            .Select(file => string.Join("\r\n", Source.Of(file.Item1).Sort().Concat(file.Item1.Take(file.Item2)))).Two().ToArbitrary(),
        test =>
        {
            var (a, b) = (Source.Lines(scratch.Save(test.Item1)), Source.Lines(scratch.Save(test.Item2)));
            Assert.All<Func<SortedStream<string>, SortedStream<string>, IStream<string>>>([(x, y) => x & y, (x, y) => x ^ y, (x, y) => x + y], apply =>
            {
                var plain = Outcome(apply(a.Strict().AsSorted(), b.Strict().AsSorted()));
                Assert.Equal(plain, Outcome(apply(a.AsSorted(), b.AsSorted())));
                Assert.Equal(plain, Outcome(apply(a.AsSorted(), b.Strict().AsSorted())));
            });

            static string Outcome(IStream<string> lines)
            {
                var seen = new List<string>();
                var error = Record.Exception(() => lines.ForEach(seen.Add));
                return string.Join('\n', [.. seen, error?.Message]);
            }
        },
        runs: 60);

    [Fact]
    public void Different_comparers_are_refused_at_the_call()
    {
        var descending = Comparer<int>.Create((a, b) => b.CompareTo(a));
        Assert.All(Operations, apply => Assert.Contains(
            "same comparer", Assert.Throws<ArgumentException>(() => apply(Sorted(1), Source.Of(1).AsSorted(descending))).Message));
        Prints("[3, 2, 1]", Source.Of(3, 1).AsSorted(descending) | Source.Of(2).AsSorted(descending));
        Prints("[1]", Sorted(1) & Source.Of(1).AsSorted(Comparer<int>.Default));
        Assert.Throws<UnsortedInputException>(() => Sorted(1, 2).AsSorted(descending).Size());
        Assert.Throws<ArgumentNullException>("sortedStreams", () => Source.MergeAll(Sorted(1), null));
        Assert.Throws<EndlessStreamException>(() => Source.MergeAll(Source.Repeat(Sorted(1))));
    }

    [Fact]
    public void MergeAll_is_a_stable_sort() => Seeded.ForAll(Ascending.ArrayOf().ToArbitrary(), test =>
    {
        var inputs = test.Select(Tagged).ToArray();
        Assert.Equal(inputs.SelectMany(xs => xs).Order(), Source.MergeAll(inputs.Select(xs => Source.Of(xs).AsSorted(ByKey))).ToList());
    });

    [Fact]
    public void MergeAll_takes_log_k_comparisons_and_one_to_check_the_order()
    {
        var calls = 0;
        var counting = Comparer<int>.Create((a, b) => (++calls * 0) + a.CompareTo(b));
        Assert.Equal(6400, Source.MergeAll(Enumerable.Range(0, 64).Select(i => Source.Progression(i, 64).Take(100).AsSorted(counting))).Size());
        Assert.InRange(calls, 6400, 6400 * 7);
    }

    [Fact]
    public void Joins_agree_with_nested_loops() => Seeded.ForAll(
        Ascending.Two().ToArbitrary(),
        test =>
        {
            var (xs, ys) = (Tagged(test.Item1, 0), Tagged(test.Item2, 1));
            var none = Maybe.None<(int Key, int Tag)>();
            var inner = from x in xs from y in ys where x.Key == y.Key select (x.Key, Pair: (Maybe.Some(x), Maybe.Some(y)));
            var left = inner.Concat(from x in xs where !test.Item2.Contains(x.Key) select (x.Key, Pair: (Maybe.Some(x), none)));
            var full = left.Concat(from y in ys where !test.Item1.Contains(y.Key) select (y.Key, Pair: (none, Maybe.Some(y))));
            Assert.All([(JoinKind.Inner, inner), (JoinKind.Left, left), (JoinKind.Full, full)], join => Assert.Equal(
                join.Item2.OrderBy(row => row.Key).Select(row => row.Pair),
                Once(xs).MergeJoin(Once(ys), x => x.Key, y => y.Key, join.Item1).ToList()));
        },
        runs: 300);

    [Fact]
    public void A_join_computes_each_key_once_and_is_lazy_within_a_key()
    {
        var keys = 0;
        Assert.Equal(4, Source.Of(1, 1, 2).MergeJoin([1, 1, 3], x => (++keys * 0) + x, y => (++keys * 0) + y).Size());
        Assert.Equal(6, keys);
        Prints("[(a, 1), (a, 2)]", Source.Of("a").MergeJoin(Source.Enumerate(1), _ => 0, _ => 0).Take(2));
        Prints("[(a, A)]", Source.Of("a").MergeJoin(["A"], x => x, y => y, StringComparer.OrdinalIgnoreCase));
    }

    [Fact]
    public void A_join_names_the_side_that_is_out_of_order()
    {
        var error = Assert.Throws<UnsortedInputException>(() => Source.Of(1).MergeJoin(["bb", "ccc", "a"], x => x, y => y.Length).Size());
        Assert.Contains("right input is out of order at position 2, where 1 follows 3", error.Message);
        Assert.Contains("left input", Assert.Throws<UnsortedInputException>(() => Source.Of(5, 1).MergeJoin([1], x => x, y => y).Size()).Message);
        Assert.Throws<ArgumentOutOfRangeException>("kind", () => Source.Of(1).MergeJoin([1], x => x, y => y, (JoinKind)7));
    }

    [Fact]
    public void They_nest_ten_thousand_deep() => Program.Isolated(NestDeeply);

    [UnixFact("comm", "sort")]
    public void On_files_they_give_the_bytes_that_comm_and_sort_give()
    {
        var random = new System.Random((int)Seeded.Seed);
        string[] letters = ["a", "B", "_", " ", "\t", "é", "上", "\uE000", "\uFFFD", "～", "😀", "𐀀", "\U0010FFFF"];
        var (rawA, rawB) = (Raw(), Raw());
        var (fileA, fileB) = (scratch.Save(Tool.Run("sort", "-u", rawA)), scratch.Save(Tool.Run("sort", "-u", rawB)));
        var (a, b) = (Source.Lines(fileA).AsSorted(), Source.Lines(fileB).AsSorted());
        var options = new SortOptions { MemoryBytes = 4096, TempDirectory = scratch.Folder };

        Same(a & b, "comm", "-12", fileA, fileB);
        Same(a - b, "comm", "-23", fileA, fileB);
        Same(a | b, "sort", "-mu", fileA, fileB);
        Same(a + b, "sort", "-m", fileA, fileB);
        Same(a ^ b, "sort", scratch.Save([.. Tool.Run("comm", "-23", fileA, fileB), .. Tool.Run("comm", "-13", fileA, fileB)]));
        Same(Source.Lines(rawA).SortExternal(options), "sort", rawA);
        Same(Source.Lines(rawA).SortExternal(options) & Source.Lines(rawB).SortExternal(), "comm", "-12", fileA, fileB);

        string Raw() =>
            scratch.Save(string.Concat(Enumerable.Range(0, 5000).Select(_ => string.Concat(random.GetItems(letters, random.Next(6))) + "\n")));

        void Same(IStream<string> lines, string tool, params string[] arguments)
        {
            var path = scratch.NewPath();
            lines.WriteLines(path);
            Assert.True(new FileInfo(path).Length > 1000);
            Assert.Equal(Tool.Run(tool, arguments), File.ReadAllBytes(path));
        }
    }

    private static SortedStream<T> Sorted<T>(params T[] elements) => Source.Of(elements).AsSorted();

    private static (int Key, int Tag)[] Tagged(int[] keys, int side) => [.. keys.Select((key, i) => (key, (100 * side) + i))];

    private static void NestDeeply()
    {
        var (left, right, hidden) = (Sorted(1, 2), Sorted(1, 2), Sorted(0, 5, 6, 1));
        var endless = Source.Enumerate(0).AsSorted();
        for (var i = 0; i < 10_000; i++)
        {
            (left, right, hidden) = (left & Sorted(1, 2, 3), Sorted<int>() + right, hidden | endless);
        }

        Prints("[1, 2]", left);
        Prints("[1, 2]", right);
        Assert.Throws<UnsortedInputException>(() => (hidden & Sorted(0)).Size());
    }
}
