using System.Data;
using Streams.Tests.Async.Table;

namespace Streams.Tests.Async;

/// <summary>A data reader is one object, which each move overwrites.</summary>
public class BorrowedRows
{
    private static readonly Dictionary<string, Func<IAsyncStream<IDataRecord>, IAsyncStream<int>>> Readings = new()
    {
        ["Map"] = rows => rows.Map(Id),
        ["MapAsync after an await"] = rows => rows.MapAsync(async row => Id(await Later(row))),
        ["Filter"] = rows => rows.Filter(_ => true).Take(9).Recover(_ => null).Map(Id),
        ["Scan"] = rows => rows.Scan((_, row) => row).Map(Id),
        ["a wrapper"] = rows => rows.Map(row => new Wrapper(row)).Map(wrapper => Id(wrapper.Row)),
        ["a wrapper before an await"] = rows => rows.Map(row => new Wrapper(row)).MapAsync(wrapper => Later(Id(wrapper.Row))),
        ["a pair"] = rows => Numbers(9).MapAsync(Later).Zip(rows).MapAsync(async pair => Id((await Later(pair)).Second)),
        ["Cross"] = rows => rows.Cross(Numbers(1)).Map(pair => Id(pair.First)),
        ["an inner stream"] = rows => rows.FlatMap(row => Source.Of(0).Map(_ => Id(row))),
        ["inner rows"] = rows => Numbers(1).FlatMap(_ => rows.Drop(0)).Map(Id),
        ["rows that are read ahead"] = rows => rows.Concurrent(4).Map(Id),
        ["declared"] = _ => Slots().ToAsyncEnumerable().AsAsyncStream().Borrowed().MapAsync(async slot => (await Later(slot))[0]),
        ["declared and read ahead"] = _ => Slots().AsAsyncStream().Borrowed().Concurrent(3).MapAsync(async slot => (await Later(slot))[0]),
        ["declared on a stream"] = _ => Slots().AsStream().Borrowed().Filter(_ => true).AsAsyncStream().Map(slot => slot[0]),
        ["mapped on a stream"] = _ => Slots().AsStream().Borrowed().Map(slot => slot[0]).AsAsyncStream(),
        ["a deep pipeline"] = rows => Enumerable.Range(0, 40).Aggregate(rows, (s, _) => s.Map(row => row)).Map(Id),
    };

    public static TheoryData<string> Names => [.. Readings.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Every_operator_gives_what_it_gives_for_plain_numbers(string name)
    {
        foreach (var row in Rows.All)
        {
            var expected = row.Twin(Source.Enumerate(1, 6)).Recover(_ => -99).PrintString();
            var ids = Readings[name](Reader().AsAsyncStream());

            // The last step holds everything, and computes it only after the reader has closed.
            var held = await row.Apply(ids, null).Recover(_ => -99).Chunk(1000).ToListAsync().Soon();
            Assert.Equal((row.Name, expected), (row.Name, await held.AsAsyncStream().FlatMap(group => group).Show()));
        }
    }

    [Fact]
    public async Task A_row_that_is_stepped_over_is_never_read()
    {
        List<int> read = [];
        var ids = Reader().AsAsyncStream().Map(row =>
        {
            read.Add(Id(row));
            return Id(row);
        });
        Assert.Equal((6, 5, "[[3, 4]]"), (await ids.SizeAsync(), await ids.GetAsync(4), await ids.Drop(2).Take(2).Chunk(2).ShowGroups()));
        Assert.Equal([5, 3, 4], read);
    }

    [Fact]
    public async Task A_failure_is_kept_for_whoever_reads_it()
    {
        var cached = Reader().AsAsyncStream().Map(row => 60 / (Id(row) - 2)).Memoize();
        Assert.Equal((6, 60), (await cached.SizeAsync(), await cached.GetAsync(2)));
        await Assert.ThrowsAsync<DivideByZeroException>(() => cached.GetAsync(1).AsTask());
    }

    [Fact]
    public async Task A_thriter_reads_a_row_before_it_looks_beyond_it()
    {
        var reads = 0;
        await using var thriter = Reader().AsAsyncStream().MapAsync(async row => Id(await Later(row)) + (0 * reads++)).GetAsyncThriter();
        await thriter.AdvanceNextAsync();
        await thriter.AdvanceNextAsync();
        var second = thriter.DelayedCurrent;
        await thriter.AdvanceNextAsync();
        Assert.True(await thriter.HasNextAsync());
        Assert.Equal((2, 3, 3), (await second.GetValueAsync(), await thriter.CurrentAsync(), reads));
    }

    [Fact]
    public async Task Calls_on_values_copied_from_rows_still_overlap()
    {
        Calls plain = new(), boxed = new();
        var rows = Reader().AsAsyncStream();
        var first = rows.Map(Id).MapAsync(plain.FetchAsync).Concurrent(6).Show();
        var second = rows.Map(row => new Order(Id(row))).MapAsync((order, token) => boxed.FetchAsync(order.Id, token)).Map(x => x).Concurrent(6).Show();
        foreach (var calls in new[] { plain, boxed })
        {
            await calls.Started(1, 6);
            calls.Finish(1, 2, 3, 4, 5, 6);
        }

        Assert.All(await Task.WhenAll(first, second), result => Assert.Equal("[10, 20, 30, 40, 50, 60]", result));
    }

    [Fact]
    public async Task Strict_says_that_a_record_is_free_of_its_row()
    {
        var calls = 0;
        var orders = Reader().AsAsyncStream().Map(row => new Order(Id(row))).Strict();
        Assert.Equal((6, 1), (await orders.MapAsync(order => Later(order.Id + (0 * calls++))).LastAsync(), calls));
    }

    [Fact]
    public async Task An_asynchronous_sequence_of_rows_is_borrowed_too() =>
        Assert.Equal("[[1, 2], [3, 4], [5, 6]]", await Reader().ToAsyncEnumerable().AsAsyncStream().Map(Id).Chunk(2).ShowGroups());

    [Fact]
    public async Task Each_traversal_runs_a_command_with_its_token_and_closes_its_reader()
    {
        using var db = new Database(1, 2, 3);
        var rows = Source.RowsAsync(db.Command);
        Assert.Equal("[[1, 2], [3]]", await rows.Map(Id).Chunk(2).ShowGroups());
        Assert.True((await rows.HeadAsync()).IsClosed);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => rows.SizeAsync(new(canceled: true)).AsTask());
    }

    private static IEnumerable<int[]> Slots()
    {
        var slot = new int[1];
        for (slot[0] = 1; slot[0] <= 6; slot[0]++)
        {
            yield return slot;
        }
    }

    private static int Id(IDataRecord row) => row.GetInt32(0);

    private static IEnumerable<IDataRecord> Reader()
    {
        using var table = new DataTable { Columns = { { "id", typeof(int) } } };
        Source.Enumerate(1, 6).ForEach(id => table.Rows.Add(id));
        using var reader = table.CreateDataReader();
        while (reader.Read())
        {
            yield return reader;
        }
    }

    private sealed record Wrapper(IDataRecord Row);

    private sealed record Order(int Id);
}
