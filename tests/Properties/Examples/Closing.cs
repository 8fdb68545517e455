using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

/// <summary>A source closes as soon as it can, and no sooner.</summary>
public class Closing
{
    private static readonly Dictionary<string, Func<IStream<int>, IStream<int>>> Holders = new()
    {
        ["Sort"] = s => s.Sort(),
        ["Reverse"] = s => s.Reverse(),
        ["TakeLast"] = s => s.TakeLast(2),
        ["Shuffle"] = s => s.Shuffle(),
        ["ZipLongest"] = s => s.Take(1).ZipLongestWith([1, 2, 3], (a, _) => a, a => a, b => b).Drop(1),
    };

    public static TheoryData<string> Names => [.. Holders.Keys];

    private static IStream<int> Reads => Source.Using(() => new StringReader("x"), r => Source.Of(1, 2, 3, 4).Map(x => x + r.Peek() - 'x'));

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_closed_by_the_first_result(string name)
    {
        var probe = new Probe();
        using var thriter = Holders[name](Source.Using(probe.Open, _ => Source.Of(3, 1, 2))).GetThriter();
        thriter.AdvanceNext();
        ClosedOnce(probe);
    }

    [Fact]
    public void A_held_value_does_not_keep_its_segment_open()
    {
        var probe = new Probe();
        Assert.Equal(2, Source.Of(1, 2).FlatMap(i => Source.Using(probe.Open, _ => Source.One(i))).Last());
        Assert.Equal(["open", "close", "open", "close"], probe.Log);
    }

    [Fact]
    public void It_stays_open_for_the_unforced_elements_inside_a_value()
    {
        Prints("[3, 4]", Reads.Chunk(2).TakeLast(1).Flatten());
        Prints("[3, 4, 1, 2]", Reads.Chunk(2).Reverse().Flatten());
        Prints("[4, 1, 2, 3]", Reads.Chunk(3).SortOn(c => c.Size()).Flatten());
        Prints("[4, 3, 2, 1]", Reads.Delayed().Reverse().Map(thunk => thunk.Value));
        Prints("[4, 1, 2, 3]", Reads.Chunk(3).Map(c => new Group(c)).Strict().SortOn(g => g.Items.Size()).FlatMap(g => g.Items));
    }

    [Fact]
    public void It_stays_open_for_the_result_selector_of_a_query()
    {
        var query = from i in Source.Of(1) from r in Source.Using(() => new StringReader("x"), Source.One) select r.Peek() + i;
        Prints("[121]", query.TakeLast(1));
        Prints("[121]", query.Chunk(2).Flatten());
    }

    [Fact]
    public void A_scope_that_closes_during_a_gathering_leaves_nothing_open()
    {
        var (probe, scope) = (new Probe(), (ScopedStream<int>)null);
        scope = Source.Using(probe.Open, _ => Source.Of(1, 2, 3)).Filter(_ => Record.Exception(scope.Dispose) is null).Map(x => x).Reverse().Scoped();
        Assert.Throws<ObjectDisposedException>(() => scope.Head());
        ClosedOnce(probe);
    }

    [Fact]
    public void A_failure_that_the_user_handles_is_not_recorded()
    {
        Assert.Equal(4, Source.Of(1, 2).FlatMap(x => Source.Of(Handled(x), x)).Prepend(0).Drop(1).Size());
        using var thriter = Source.Iterate(1, Handled).Take(3).Filter(x => Handled(x) > 0).FlatMap(x => Source.One(Handled(x))).GetThriter();
        Assert.Equal([1, 1, 1], Enumerable.Range(0, 3).Select(_ => thriter.DelayedNext().Value));
        Assert.False(thriter.HasNext() || thriter.HasNext());

        static int Handled(int x)
        {
            try
            {
                using var failing = new FailsToClose();
                throw new FormatException();
            }
            catch (IOException)
            {
                return x;
            }
        }
    }

    private sealed record Group(IStream<int> Items);

    private sealed class FailsToClose : IDisposable
    {
        public void Dispose() => throw new IOException();
    }
}
