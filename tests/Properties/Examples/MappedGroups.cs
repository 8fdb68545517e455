using System.Runtime.CompilerServices;
using Streams.Linq;

namespace Streams.Tests.Examples;

/// <summary>Groups over a function of plain values have no thunk for each element, and must behave as if they had.</summary>
public class MappedGroups
{
    private const int Size = 6;

    public static TheoryData<string> Kinds => ["array", "range", "iterator", "GroupBy"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Reads_in_any_order_compute_each_element_once_and_keep_its_failure(string kind)
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var (calls, expected, failing) = (new List<int>(), new List<int>(), random.Next(2 * Size));
            var group = Group(kind, x => Compute(calls, x));
            var model = Enumerable.Range(0, Size).Select(x => Thunk.Delay(() => Compute(expected, x))).ToArray().AsStream().Undelayed();
            for (var read = 0; read < 4; read++)
            {
                var (how, n) = (random.Next(5), random.Next(Size));
                Assert.Equal(Read(model, how, n), Read(group, how, n));
                Assert.Equal(expected, calls);
            }

            int Compute(List<int> log, int x)
            {
                log.Add(x);
                return x == failing ? throw new IOException() : x * 10;
            }
        }

        static int? Read(IStream<int> group, int how, int n)
        {
            try
            {
                return how switch
                {
                    0 => group.Get(n),
                    1 => group.Take(n).Sum(),
                    2 => group.Drop(n).Sum(),
                    3 => group.AsEnumerable().Take(n).Sum(),
                    _ => group.Reverse().Take(n).Sum(),
                };
            }
            catch (IOException)
            {
                return null;
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void An_element_may_read_another_but_not_itself(string kind)
    {
        IStream<int> group = [];
        group = Group(kind, x => x switch { 0 => group.Get(2) + 1, 1 => group.Get(0) + 1, _ => x });
        Assert.Equal([3, 4, 2, 3, 4, 5], group.ToArray());

        group = Group(kind, x => x == 1 ? group.Get(1) : x);
        Assert.Contains("needs itself", Assert.Throws<InvalidOperationException>(() => group.Sum()).Message);
        Assert.Equal(5, group.Last());
    }

    [Fact]
    public async Task Racing_readers_compute_each_element_once()
    {
        const int Groups = 3_000;
        var calls = new int[Groups * Size];
        var groups = Source.Enumerate(0, calls.Length - 1).Map(x => Interlocked.Increment(ref calls[x])).Chunk(Size).ToArray();
        using var start = new Barrier(2);
        await Task.WhenAll(Reader(group => group.Sum()), Reader(group => group.Get(0) + group.Drop(1).Reverse().Sum()));
        Assert.All(calls, count => Assert.Equal(1, count));

        Task Reader(Func<IStream<int>, int> sum) => Task.Factory.StartNew(
            () => Assert.All(groups, group =>
            {
                start.SignalAndWait();
                Assert.Equal(Size, sum(group));
            }),
            TaskCreationOptions.LongRunning);
    }

    [Fact]
    public async Task A_reader_waits_only_for_the_element_that_it_needs()
    {
        using var entered = new ManualResetEventSlim();
        using var mayLeave = new ManualResetEventSlim();
        var calls = 0;
        var group = Group("array", x =>
        {
            Interlocked.Increment(ref calls);
            if (x == 1)
            {
                entered.Set();
                mayLeave.Wait();
            }

            return x;
        });

        var leader = Task.Factory.StartNew(group.Sum, TaskCreationOptions.LongRunning);
        entered.Wait();
        Assert.Equal((0, 4), (group.Get(0), group.Get(4)));
        var underWay = group.Delayed().Get(1);
        Assert.False(underWay.IsEvaluated);

        var waiter = Task.Factory.StartNew(() => underWay.Value, TaskCreationOptions.LongRunning);
        mayLeave.Set();
        Assert.Equal((15, 1, Size), (await leader, await waiter, calls));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_group_that_has_been_read_lets_go_of_its_inputs_and_its_function(int first)
    {
        var (group, input) = ReadGroup(first);
        GC.Collect();
        Assert.False(input.IsAlive);
        Assert.Equal([1, 1], group);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static (IStream<int>, WeakReference) ReadGroup(int first)
        {
            var input = new object();
            var group = Source.Of(input, input).Map(x => x == input ? 1 : 0).Chunk(2).Head();
            Assert.Equal(3, group.Get(first) + group.Sum());
            return (group, new(input));
        }
    }

    [Fact]
    public void A_wait_that_fails_is_not_the_outcome_of_the_element()
    {
        IStream<int> group = [];
        var held = default(Thunk<int>);
        group = Group("array", x =>
        {
            held = group.Delayed().Head();
            Assert.Throws<InvalidOperationException>(() => held.Value);
            return 7;
        });
        Assert.Equal((7, 7), (group.Head(), held.Value));
    }

    [Fact]
    public void A_chain_through_later_elements_does_not_overflow()
    {
        IList<int>[] groups = [];
        groups = Source.Enumerate(0, 1_999_999).GroupBy(x => x / 2, x => x % 2 == 0 || x == 1 ? 0 : groups[(x / 2) - 1][1] + 1)
            .Map(group => (IList<int>)group).ToArray();
        Assert.Equal(0, groups.Sum(group => group[0]));
        Assert.Equal(10_000, groups[10_000][1]);
        Assert.Throws<InsufficientExecutionStackException>(() => groups[^1][1]);
    }

    [Fact]
    public void A_row_may_be_a_plain_handle_that_is_found_late()
    {
        var cell = 0;
        var handles = Source.Enumerate(1, 4).Peek(x => cell = 10 * x).Borrowed();
        var rows = Source.Defer(() => handles).Filter(_ => true);
        Assert.Equal("[[10, 20], [30, 40]]", rows.Map(_ => cell).Chunk(2).PrintString());
        Assert.Equal([40, 30, 20, 10], rows.Map(_ => cell).Reverse());
        Assert.Equal([40, 60], rows.GroupBy(x => x % 2, _ => cell).Map(group => group.Sum()));
    }

    [Fact]
    public void The_source_of_a_short_last_group_is_still_open()
    {
        var isOpen = true;
        var source = Source.Of(1, 2, 3).Finally(() => isOpen = false).Strict();
        Assert.Equal([2, 1], source.Map(_ => isOpen ? 1 : 0).Chunk(2).Map(group => group.Sum()));
        Assert.False(isOpen);
    }

    private static IStream<int> Group(string kind, Func<int, int> function) => kind switch
    {
        "array" => Enumerable.Range(0, Size).ToArray().AsStream().Map(function).Chunk(Size).Head(),
        "range" => Source.Enumerate(0).Map(function).Chunk(Size).Head(),
        "iterator" => Enumerable.Range(0, Size).Where(_ => true).AsStream().Map(function).Chunk(100).Head(),
        _ => Source.Enumerate(0, Size - 1).GroupBy(_ => 0, function).Head().AsStream(),
    };
}
