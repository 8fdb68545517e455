using System.Data;
using FsCheck;
using FsCheck.Fluent;

namespace Streams.Tests.Table;

/// <summary>Every operator, over elements that are computed from a row which is valid only until its source moves.</summary>
public class BorrowedLaws
{
    private const int Horizon = 60;

    /// <summary>The kinds of borrowed source. Each gives a function of the numbers.</summary>
    private static readonly Dictionary<string, Func<int[], Func<int, int>, IStream<int>>> Kinds = new()
    {
        ["data reader"] = (xs, f) => Records(xs).AsStream().Map(row => f(row.GetInt32(0))),
        ["one-shot reader"] = (xs, f) => Records(xs).GetEnumerator().AsStream().MapIndexed((row, _) => f(row.GetInt32(0))),
        ["declared"] = (xs, f) => Slots(xs).AsStream().Borrowed().Map(slot => f(slot.Value)),
        ["declared within"] = (xs, f) => Source.Using(() => (IDisposable)null, _ => Slots(xs).AsStream().Borrowed()).Map(slot => f(slot.Value)),
        ["filtered and wrapped"] = (xs, f) => Slots(xs).AsStream().Borrowed().Filter(_ => true).Map(slot => new Wrapper(slot)).Map(box => f(box.Slot.Value)),
        ["zipped"] = (xs, f) => Source.Enumerate(0).ZipWith(Records(xs), (_, row) => f(row.GetInt32(0))).Map(x => x),
        ["read by an inner stream"] = (xs, f) => Records(xs).AsStream().FlatMap(row => Source.Of(0).Map(column => f(row.GetInt32(column)))),
        ["two from clauses"] = (xs, f) => from row in Records(xs).AsStream() from column in new[] { 0 } select f(row.GetInt32(column)),
        ["seen through an interface"] = (xs, f) => Slots(xs).AsStream().Borrowed().Cast<IReadable>().Strict().Map(slot => f(slot.Value)),
        ["numbered by LINQ"] = (xs, f) => Records(xs).Index().AsStream().Map(row => f(row.Item.GetInt32(0))),
        ["repeated"] = (xs, f) => Source.Using(() => Reader(xs), reader => Source.Repeat(reader).TakeWhile(row => row.Read())).Map(row => f(row.GetInt32(0))),
        ["after a header"] = (xs, f) => Source.Defer(() => Records([-1, .. xs]).AsStream().Decons().Tail).Map(row => f(row.GetInt32(0))),
    };

    private static readonly Dictionary<string, Func<IStream<int>, IEnumerable<Thunk<int>>>> Readers = new()
    {
        ["forcing"] = s => s.Take(Horizon).ToList().Select(Thunk.Of),
        ["looking ahead"] = LookingAhead,
        ["holding"] = s => s.Delayed().Take(Horizon).ToList(),
        ["backwards"] = s => s.Take(Horizon).Reverse().Delayed().ToList(),
    };

    private static readonly Gen<int[]> Elements = Gen.Choose(0, 8).SelectMany(size => Gen.Choose(0, 9).ArrayOf(size));

    public static TheoryData<string> Names => TableLaws.Names;

    public static TheoryData<string> Passing =>
    [
        "Map", "MapIndexed", "Take", "Drop", "Slice", "Tail", "Concat", "Append", "Prepend", "Zip", "ZipWith", "ZipWithIndex", "TakeEvery", "FilterIndex",
        "SkipIndex", "Interleave", "InsertAll", "DropSlice", "DefaultIfEmpty",
        "Intersperse", "Opaque", "WithCancellation", "OnFirst", "OnEmpty", "OnEvery", "Finally", "Finite", "Source.Defer", "Size", "Get", "Third", "Linq.AtLeast", "Linq.Catch",
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_gives_what_it_does_over_plain_values(string name) => Check(Gen.Constant<Row[]>([Rows.Named(name)]), runs: 60);

    [Fact]
    public void So_does_a_pipeline() => Check(PipelineLaws.Pipelines, runs: 4_000);

    [Theory]
    [MemberData(nameof(Passing))]
    public void What_is_only_stepped_over_is_not_computed(string name) => Assert.All(Kinds, kind =>
    {
        int[] elements = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
        Assert.All<Action<IStream<int>>>([s => s.Size(), s => s.GetOrNone(2), s => s.Drop(2).Take(1).ToList()], read =>
            Assert.Equal(Computed(read, f => elements.Hidden().AsStream().Map(f)), Computed(read, f => kind.Value(elements, f))));

        string Computed(Action<IStream<int>> read, Func<Func<int, int>, IStream<int>> source)
        {
            var computed = "";
            read(Rows.Named(name).Apply(source(x => (computed += x).Length), [1, 2, 3, 4]));
            return $"{kind.Key}: {computed}";
        }
    });

    private static void Check(Gen<Row[]> pipelines, int runs) => Seeded.ForAll(
        Arb.From(Seeded.Triples(pipelines, Gen.Zip(Elements, Elements), Gen.Zip(Gen.Elements<string>(Kinds.Keys), Gen.Elements<string>(Readers.Keys)))),
        test =>
        {
            var (rows, (first, other), (kind, reader)) = test;
            var (expected, actual) = (Read((xs, f) => xs.Hidden().AsStream().Map(f)), Read(Kinds[kind]));
            Assert.True(expected == actual, $"{kind} | {string.Join<Row>(" | ", rows)}, {reader}: {expected} but {actual}");

            // An element fails if it is 7, and must do so only for whoever reads it.
            string Read(Func<int[], Func<int, int>, IStream<int>> source) => Outcome(() => string.Join(' ', Readers[reader](
                rows.Aggregate(source(first, Checked), (s, row) => row.Apply(s, source(other, Checked)))).Select(x => Outcome(() => x.Value))));
        },
        runs);

    private static int Checked(int x) => x == 7 ? throw new UndefinedElementException() : x;

    private static string Outcome(Func<object> compute)
    {
        object result = null;
        return Record.Exception(() => result = compute())?.GetType().Name ?? $"{result}";
    }

    private static IEnumerable<Thunk<int>> LookingAhead(IStream<int> s)
    {
        using var thriter = s.GetThriter();
        for (var i = 0; i < Horizon && thriter.HasNext(); i++)
        {
            thriter.AdvanceNext();
            thriter.HasNext();
            yield return Thunk.Delay(() => thriter.Current);
        }
    }

    private static DataTableReader Reader(int[] elements)
    {
        var table = new DataTable { Columns = { { "n", typeof(int) } } };
        Array.ForEach(elements, element => table.Rows.Add(element));
        return table.CreateDataReader();
    }

    private static IEnumerable<IDataRecord> Records(int[] elements)
    {
        using var reader = Reader(elements);
        while (reader.Read())
        {
            yield return reader;
        }
    }

    private static IEnumerable<Slot> Slots(int[] elements)
    {
        var slot = new Slot();
        try
        {
            foreach (var element in elements)
            {
                slot.Value = element;
                yield return slot;
            }
        }
        finally
        {
            slot.Value = -99;
        }
    }

    private sealed record Wrapper(Slot Slot);

    private interface IReadable
    {
        int Value { get; }
    }

    private sealed class Slot : IReadable
    {
        public int Value { get; set; }
    }
}
