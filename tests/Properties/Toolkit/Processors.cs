using TicketHistory;
using static Streams.Tests.Check;

namespace Streams.Tests.Toolkit;

public class Processors
{
    private static readonly Processor<int, int> Increment = new("increment", s => s.Map(x => x + 1));

    [Fact]
    public void Four_changes_become_four_rows_each_of_which_ends_when_the_next_begins()
    {
        var days = Enumerable.Range(1, 4).Select(day => new DateTime(2024, 3, day)).ToArray();
        var changes = Once<Change>(
            new(7, days[0], Title: "Jam", Status: "open"),
            new(7, days[1], Assignee: "desk"),
            new(7, days[2], Title: "Paper jam"),
            new(7, days[3], Status: "closed"));
        var rows = changes.Through(History.OfTicket).ToList();
        Assert.Equal(
            [
                new(new(7, days[0], "Jam", "open", null), 1, days[1]),
                new(new(7, days[1], "Jam", "open", "desk"), 2, days[2]),
                new(new(7, days[2], "Paper jam", "open", "desk"), 3, days[3]),
                new(new(7, days[3], "Paper jam", "closed", "desk"), 4, null),
            ],
            rows);
        Assert.Equal([false, false, false, true], rows.Select(row => row.IsCurrent));
    }

    [Fact]
    public void Tickets_whose_changes_are_mixed_get_histories_of_their_own()
    {
        var day = new DateTime(2024, 3, 1);
        IStream<Change> log = [new(2, day, Status: "open"), new(1, day.AddDays(1), Title: "Jam"), new(2, day.AddDays(2), Status: "closed")];
        Prints(
            "[(1, 1, null, True), (2, 1, open, False), (2, 2, closed, True)]",
            log.Through(History.OfAllTickets).Map(row => (row.State.Ticket, row.Version, row.State.Status, row.IsCurrent)));
    }

    [Fact]
    public void Composition_is_associative_and_lists_its_stages()
    {
        var (twice, text) = (new Processor<int, int>("twice", s => s.Scale(2)), new Processor<int, string>("text", s => s.Map(x => $"<{x}>")));
        Assert.All([Increment.Then(twice).Then(text), Increment.Then(twice.Then(text))], all =>
        {
            Assert.Equal(("increment | twice | text", all.Name), (all.Name, all.ToString()));
            Prints("[<4>, <6>]", Source.Enumerate(1).Through(all).Take(2));
        });
    }

    [Fact]
    public void The_function_runs_for_each_traversal_and_not_before()
    {
        var runs = 0;
        var stream = Source.Of(1).Through(new Processor<int, int>("runs", s => s.Append(++runs)));
        Assert.Equal(0, runs);
        Prints("[1, 1, 1, 2]", stream.Concat(stream));
    }

    [Fact]
    public void Mistakes_are_named()
    {
        Assert.Throws<ArgumentException>("name", () => new Processor<int, int>(" ", s => s));
        Assert.Throws<ArgumentNullException>("transform", () => new Processor<int, int>("none", null));
        Assert.Throws<ArgumentNullException>("next", () => Increment.Then<int>(null));
        var broken = Source.Of(1).Through(Increment.Then(new Processor<int, int>("broken", _ => null)));
        Assert.Contains("\"broken\"", Assert.Throws<InvalidOperationException>(() => broken.Head()).Message);
    }

    [Fact]
    public void Processors_and_the_other_operators_nest_ten_thousand_deep() => Program.Isolated(Deep, heapMegabytes: 256);

    private static void Deep()
    {
        var levels = Enumerable.Range(1, 10_000);
        Assert.Equal(10_001, Source.Of(0).Through(levels.Aggregate(Increment, (all, _) => all.Then(Increment))).Head());
        Assert.Equal(10_001, Source.Of(0).Through(levels.Aggregate(Increment, (all, _) => Increment.Then(all))).Head());

        Func<IStream<int>, IStream<int>>[] identities =
        [
            s => s.Distinct(),
            s => s.TakeLast(5),
            s => s.TakeEvery(1),
            s => s.InsertAll(1, []),
            s => s.Chunk(2).Flatten(),
            s => s.Recover(_ => 0),
            s => s.Finally(() => { }),
            s => s.Opaque(),
            s => s.ZipLongestWith([0], (a, _) => a, a => a, b => b),
            s => Source.Of(1, 2, 3).KeepIn(s),
        ];
        Assert.All(identities, same => Prints("[1, 2, 3]", levels.Aggregate(Source.Of(1, 2, 3), (s, _) => same(s))));
    }
}
