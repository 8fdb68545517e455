using Streams.Linq;
using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

public sealed class DatabaseRows : IDisposable
{
    private readonly Database db = new(1, 2, 3, 4, 5, 6);

    public void Dispose() => db.Dispose();

    [Fact]
    public void What_is_held_is_computed_from_its_own_row() => Assert.All(
        [db.Rows().AsStream().Select(r => r.GetInt32(0)), Source.Rows(db.Command).Select(r => r.GetInt32(0))], ids =>
        {
            Prints("[[1, 2], [3, 4], [5, 6]]", ids.Chunk(2).Force());
            Prints("[3, 2, 1]", ids.Take(3).Reverse());
            Prints("[5, 6]", ids.TakeLast(2));
            Assert.Equal((6, 6, 5), (ids.Last(), ids.LastOrDefault(), ids.ElementAt(^2)));
        });

    [Fact]
    public void A_page_computes_only_its_own_rows()
    {
        var calls = 0;
        var ids = Source.Rows(db.Command).Map(row => row.GetInt32(0) + (0 * calls++));
        Assert.Equal((6, 7, 2), (ids.Size(), ids.Drop(2).Take(2).Sum(), calls));
    }

    [Fact]
    public void A_failure_is_kept_for_whoever_reads_the_element()
    {
        var reversed = Source.Rows(db.Command).Map(row => 12 / (row.GetInt32(0) - 5)).Reverse();
        Assert.Equal(12, reversed.Head());
        Assert.Throws<DivideByZeroException>(() => reversed.Second());
    }

    [Fact]
    public void A_later_map_is_lazy_once_the_elements_are_free_of_the_row()
    {
        var rows = Source.Rows(db.Command);
        Assert.Equal(3, rows.Map(row => row.GetInt32(0)).Map(Costly).Chunk(2).Size());
        Assert.Equal(3, rows.Map(row => new[] { row.GetInt32(0) }).Strict().Map(Costly).Chunk(2).Size());
        Prints("[[1, 2], [3]]", rows.Map(row => (row, 0)).Strict().Map(pair => pair.row.GetInt32(0)).Take(3).Chunk(2));

        static int Costly<T>(T _) => throw new InsufficientExecutionStackException("This is never kept as an element's failure.");
    }

    [Fact]
    public void Selectors_of_groups_and_joins_read_their_own_row()
    {
        var rows = Source.Rows(db.Command);
        Prints("[9, 12]", rows.GroupBy(row => row.GetInt32(0) % 2, row => row.GetInt32(0)).Force().Map(group => group.Sum()));
        Prints("[40, 20]", rows.Join([2, 4], row => row.GetInt32(0), n => n, (row, _) => 10 * row.GetInt32(0)).Reverse());
        Prints("[6, 5]", rows.GroupJoin([2], row => row.GetInt32(0), n => n, (row, _) => row.GetInt32(0)).Reverse().Take(2));
        Prints("[[1, 2], [3]]", rows.Transform(all => all.Map(row => row.GetInt32(0)).Take(3).Chunk(2)));
    }

    [Fact]
    public void Rows_never_reach_another_thread()
    {
        var rows = Source.Rows(db.Command);
        Assert.Equal((false, true), (rows.Parallel(2).IsParallel, rows.Map(row => row.GetValue(0)).Parallel(2).IsParallel));
        Prints("[1, 2, 3, 4, 5, 6]", rows.Parallel(2).Map(row => row.GetInt32(0)).Sequential());
        Prints("[1, 2, 3, 4, 5, 6]", rows.Prefetch(3).Map(row => row.GetInt32(0)));

        var hidden = Source.Defer(() => Source.Repeat(new System.Text.StringBuilder()).Take(3).Borrowed());
        Assert.Contains("Map each row", Assert.Throws<InvalidOperationException>(() => hidden.Prefetch(2).Size()).Message);
        Assert.Throws<InvalidOperationException>(() => hidden.ZipWithIndex().Parallel(2).Sequential().Size());
        Assert.Throws<InvalidOperationException>(() => hidden.Map(row => new { row }).Prefetch(2).Size());
        Assert.Equal(3, hidden.Map(row => new System.Text.StringBuilder(row.ToString())).ZipWithIndex().Prefetch(2).Size());
    }

    [Fact]
    public void Each_traversal_runs_the_command_and_closes_its_reader()
    {
        var rows = Source.Rows(db.Command);
        Assert.True(rows.Head().IsClosed);
        db.Command.Parameters[0].Value = "[7]";
        Prints("[7]", rows.Map(row => row.GetInt32(0)));
        Assert.Throws<DivideByZeroException>(() => rows.ForEach(row => _ = 1 / (row.GetInt32(0) - 7)));
        Assert.Equal(("Stream<DbDataReader> (finite)", 1), (rows.ToString(), rows.Size()));
    }
}
