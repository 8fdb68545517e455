using System.Runtime.CompilerServices;
using static Streams.Tests.Check;
using static Streams.Tests.Program;

namespace Streams.Tests.Scale;

/// <summary>What has been passed can be collected.</summary>
public class Retention
{
    private readonly List<WeakReference> made = [];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_walk_by_Decons_keeps_nothing_behind_it(bool memoized)
    {
        var tail = Walked(() => memoized ? Objects().Memoize() : Objects(), s => s.Decons().Tail);
        Assert.True(IsCollected(made[0]) && IsCollected(made[150]));
        Assert.Same(tail.Head(), made[200].Target);
    }

    [Fact]
    public void A_walk_by_Tail_over_a_memoized_stream_keeps_nothing_behind_it()
    {
        var tail = Walked(() => Objects().Memoize(), s => s.Head() is null ? s : s.Tail());
        Assert.True(IsCollected(made[150]));
        Assert.Same(tail.Head(), made[200].Target);
    }

    [Fact]
    public void A_tail_traversed_in_bulk_keeps_nothing()
    {
        var tail = Objects().Decons().Tail;
        Assert.True(tail.Drop(100).Take(1).All(_ => IsCollected(made[1]) && IsCollected(made[98])));
        GC.KeepAlive(tail);
    }

    [Fact]
    public void A_memoized_stream_lives_as_long_as_its_start_or_a_reader()
    {
        var holder = new StrongBox<IStream<object>>();
        using var reader = Reader(holder);
        Assert.False(IsCollected(made[0]));
        holder.Value = null;
        Assert.True(IsCollected(made[0]) && IsCollected(made[150]));
        Assert.True(reader.HasNext());
    }

    [Fact]
    public void An_evaluated_thunk_lets_go_of_its_function_and_inputs()
    {
        var thunks = Evaluated();
        Assert.All(made, reference => Assert.True(IsCollected(reference)));
        GC.KeepAlive(thunks);
    }

    [Fact]
    public void The_top_of_a_sort_holds_only_its_elements() => Isolated(TopOfMany, heapMegabytes: 16);

    [Fact]
    public void A_recursive_stream_runs_in_bounded_memory_once_its_start_is_unreachable() => Isolated(LongRecursion, heapMegabytes: 16);

    private static void TopOfMany()
    {
        var sorted = Source.Enumerate(0, 3_000_000).SortOn(x => x % 1_000_000);
        Prints("[0, 1000000]", sorted.Take(2));
        Assert.Equal(-2_000_000, sorted.Map(x => -x).Drop(1).Second());
    }

    private static void LongRecursion()
    {
        using var fibs = Open();
        for (var i = 0; i < 5_000_000; i++)
        {
            Assert.True(fibs.MoveNext());
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static IEnumerator<int> Open() =>
            Source.Recursive<int>(self => Source.Of(0, 1).Concat(self.ZipWith(self.Drop(1), (a, b) => (a + b) % 1009))).Intersperse(0).GetEnumerator();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IStream<object> Walked(Func<IStream<object>> start, Func<IStream<object>, IStream<object>> step) =>
        Enumerable.Range(0, 200).Aggregate(start(), (s, _) => step(s));

    private IStream<object> Objects() => Source.Generate(Make);

    private object Make()
    {
        var item = new object();
        made.Add(new(item));
        return item;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Thriter<object> Reader(StrongBox<IStream<object>> holder)
    {
        var reader = (holder.Value = Objects().Memoize()).Map(x => x).GetThriter();
        Source.Enumerate(1, 200).ForEach(_ => reader.AdvanceNext());
        return reader;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Thunk<int>[] Evaluated()
    {
        Thunk<int>[] thunks =
        [
            Thunk.Delay(Make().GetHashCode),
            Objects().Map(x => x.GetHashCode()).Delayed().Head(),
            Objects().ZipWith(Objects(), HashCode.Combine).Delayed().Head(),
        ];
        Array.ForEach(thunks, thunk => _ = thunk.Value);
        return thunks;
    }
}
