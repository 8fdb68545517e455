using FsCheck;
using FsCheck.Fluent;

namespace Streams.Tests.Table;

/// <summary>What every operator owes a source that can change, holds a resource, or can be read only once.</summary>
public class SourceLaws
{
    private const int Horizon = 60;

    private static readonly IStream<int> Other = Source.Enumerate(2, 6);

    private static readonly Action<List<int>>[] Resizes = [list => list.RemoveAt(0), list => list.Insert(0, 9), list => list.Add(9), list => list.Clear()];

    private static readonly Gen<int[]> Elements = Gen.Choose(1, 8).SelectMany(size => Gen.Choose(0, 9).ArrayOf(size));

    public static TheoryData<string> Names => TableLaws.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void A_resized_list_gives_the_right_result_or_the_error(string name) => CheckResizing(Gen.Constant<Row[]>([Rows.Named(name)]), runs: 40);

    [Fact]
    public void A_resized_list_does_so_under_every_pair() =>
        CheckResizing(Gen.Zip(Gen.Elements(Rows.All.Where(row => !row.IsTerminal)), Gen.Elements(Rows.All)).Select(pair => new[] { pair.Item1, pair.Item2 }), runs: 20_000);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_source_closes_as_soon_as_it_has_ended(string name) => Seeded.ForAll(Arb.From(Gen.Zip(Elements, Elements)), inputs =>
    {
        var (ended, late) = (0, new List<string>());
        var stream = Rows.Named(name).Apply(Watched(inputs.Item1), Watched(inputs.Item2));
        Read(stream, onElement: () => Check("an element was given"));
        Assert.True(late.Count == 0 || Rows.Named(name).IsConcurrent, $"An ended source was still open when {late.FirstOrDefault()}.");

        IStream<int> Watched(int[] elements)
        {
            var hasEnded = false;
            return Source.Using(() => new Closer(Check, () => ended -= hasEnded ? 1 : 0), _ => Steps());

            IEnumerable<int> Steps()
            {
                foreach (var element in elements)
                {
                    Check("the other source moved");
                    yield return element;
                }

                (hasEnded, ended) = (true, ended + 1);
            }
        }

        void Check(string what) => late.AddRange(ended > 0 ? [what] : []);
    }, runs: 20);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_source_stays_open_for_an_unforced_element(string name) => Seeded.ForAll(Arb.From(Gen.Zip(Elements, Gen.Elements(true, false))), test =>
    {
        var (row, (elements, isInside)) = (Rows.Named(name), test);
        var reads = isInside
            ? Source.Using(() => new StringReader("x"), reader => elements.Hidden().AsStream().Map(x => Use(reader, x)))
            : Source.Using(() => new StringReader("x"), reader => elements.Hidden().Select(x => (reader, x))).Map(pair => Use(pair.reader, pair.x));

        // Each element is forced after the question whether there is another.
        var expected = Read(row.Apply(elements.Hidden().AsStream().Map(x => x), Other), looksFirst: true);
        var actual = Read(row.Apply(reads, Other), looksFirst: true);
        Assert.True(expected == actual || row.ClosesItsInput, $"{row}: {expected} but {actual}");

        static int Use(StringReader reader, int x) => reader.Peek() > 0 ? x : -1;
    }, runs: 20);

    [Theory]
    [MemberData(nameof(Names))]
    public void IsEmpty_on_a_one_shot_source_changes_no_later_result(string name) => CheckIsEmpty(Gen.Constant<Row[]>([Rows.Named(name)]), runs: 20);

    [Fact]
    public void IsEmpty_changes_none_behind_a_pipeline() => CheckIsEmpty(PipelineLaws.Pipelines, runs: 3_000);

    private static void CheckIsEmpty(Gen<Row[]> pipelines, int runs) => Seeded.ForAll(Arb.From(Gen.Zip(pipelines, Gen.Choose(0, 9).ArrayOf())), test =>
    {
        var (rows, elements) = test;
        var (asked, fresh) = (Build(), Build());
        var answers = Enumerable.Range(0, 2).Select(_ => Record.Exception(() => asked.IsEmpty())?.GetType()).ToArray();
        Assert.Equal(answers[0], answers[1]);
        Assert.True(Read(fresh) == Read(asked), string.Join<Row>(" | ", rows));

        IStream<int> Build() => rows.Aggregate(Check.Once(elements), (s, row) => row.Apply(s, Check.Once(2, 3, 4)));
    }, runs);

    private static void CheckResizing(Gen<Row[]> pipelines, int runs)
    {
        var tests = Seeded.Triples(pipelines, Elements, Seeded.Triples(Gen.Elements(Resizes), Gen.Choose(0, 5), Gen.Choose(0, 3)));
        Seeded.ForAll(Arb.From(tests), test =>
        {
            var (rows, elements, (resize, step, way)) = test;

            // The reader resizes the list, or else a function that runs as the list is read does.
            var (isSecond, isByReader) = (way % 2 == 1, way >= 2 && !rows.Any(row => row.IsConcurrent));
            var (list, resized, steps) = (elements.ToList(), elements.ToList(), 0);
            resize(resized);
            var actual = Read(Build(isByReader ? list.AsStream() : list.AsStream().Each(_ => Step())), isByReader ? Step : null);
            string[] right = [Read(Build(elements.AsStream())), Read(Build(resized.AsStream()))];
            Assert.True(
                right.Any(result => actual.EndsWith("resized", StringComparison.Ordinal) ? result.StartsWith(actual[..^7], StringComparison.Ordinal) : result == actual),
                $"{string.Join<Row>(" | ", rows)} gave {actual}, not {right[0]}");

            IStream<int> Build(IStream<int> s) => rows.Skip(1).Aggregate(isSecond ? rows[0].Apply(Other, s) : rows[0].Apply(s, Other), (t, row) => row.Apply(t, Other));

            void Step()
            {
                if (steps++ == step)
                {
                    resize(list);
                }
            }
        }, runs);
    }

    private static string Read(IStream<int> stream, Action onElement = null, bool looksFirst = false)
    {
        var seen = "";
        try
        {
            using var thriter = stream.GetThriter();
            for (var i = 0; i < Horizon && thriter.HasNext(); i++)
            {
                thriter.AdvanceNext();
                _ = looksFirst && thriter.HasNext();
                seen += $"{thriter.Current} ";
                onElement?.Invoke();
            }

            return seen;
        }
        catch (Exception error)
        {
            return seen + (error.Message == Errors.Resized().Message ? "resized" : error.GetType().Name);
        }
    }

    private sealed class Closer : IDisposable
    {
        private readonly Action close;

        public Closer(Action<string> check, Action close)
        {
            check("the other source opened");
            this.close = close;
        }

        public void Dispose() => close();
    }
}
