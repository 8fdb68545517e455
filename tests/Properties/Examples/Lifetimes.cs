using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

/// <summary>When sources are opened, shared and closed.</summary>
public class Lifetimes
{
    [Fact]
    public void A_one_shot_source_answers_IsEmpty_and_refuses_a_second_traversal()
    {
        var once = Once(1, 2);
        Assert.Equal((false, false, false), (once.IsEmpty(), once.IsEmpty(), once.Map(x => x).Take(1).IsEmpty()));
        Prints("[1, 2]", once);
        Assert.False(once.IsEmpty());
        Assert.Contains("Memoize", Assert.Throws<InvalidOperationException>(() => once.Size()).Message);
    }

    [Fact]
    public void A_terminal_forces_its_result_before_it_closes_the_source()
    {
        var probe = new Probe();
        var s = Source.Using(probe.Open, _ => Source.Of(1, 2).Map(x => x * (probe.Opened - probe.Closed)));
        var policed = new PolicedSource<int>(s, new());
        int[] results =
        [
            s.Last(), s.Second(), s.Reverse().Head(), s.Concat([]).Last(), policed.Concat([]).Last(),
            Source.Of(0).FlatMap(_ => s).Last(), s.Cross().Last().First, s.Prepend(0).Concat([]).Decons().Tail.Decons().Tail.Last(),
        ];
        Assert.All(results, result => Assert.Equal(2, result));
        Assert.Equal(probe.Opened, probe.Closed);
    }

    [Fact]
    public void One_segment_is_closed_before_the_next_is_opened()
    {
        var s = Source.Of(1).Policed(out var probe);
        Assert.Equal(4, s.Concat(s).Sum() + Source.Of(1, 2).FlatMap(_ => s).Size());
        Assert.Equal("ococococ", string.Concat(probe.Log.Where(entry => entry is "open" or "close").Select(entry => entry[0])));
    }

    [Fact]
    public void A_failure_to_close_one_resource_leaves_no_other_open()
    {
        var probe = new Probe();
        var s = Source.Using(probe.Open, _ => Source.Using(() => new FailsToClose(), _ => Source.Of(1, 2)));
        Assert.Throws<IOException>(() => s.Head());
        ClosedOnce(probe);
    }

    [Fact]
    public void Scoped_closes_what_Memoize_and_Decons_keep_open()
    {
        var scope = Source.Of(1, 2, 3).Policed(out var probe).Scoped();
        var (memo, tail) = (scope.Memoize(), scope.Decons().Tail);
        Assert.Equal((1, 2, 0), (memo.Head(), probe.Opened, probe.Closed));
        scope.Dispose();
        scope.Dispose();
        Assert.Equal((1, 2), (memo.Head(), probe.Closed));
        Assert.Throws<ObjectDisposedException>(() => memo.Second());
        Assert.Throws<ObjectDisposedException>(() => tail.Head());
        Assert.Throws<ObjectDisposedException>(() => scope.IsEmpty());
        Assert.Empty(probe.Misuses);
    }

    [Fact]
    public void Scoped_closes_a_one_shot_source_that_was_only_asked_for_emptiness()
    {
        using (var scope = Source.Of(1).Policed(out var probe).GetEnumerator().AsStream().Map(x => x).Scoped())
        {
            Assert.Equal((false, false, 0), (scope.IsEmpty(), scope.IsEmpty(), probe.Closed));
            scope.Dispose();
            ClosedOnce(probe);
        }
    }

    [Fact]
    public void Transform_leaves_nothing_open_when_its_tail_is_read_twice()
    {
        var twice = Source.Of(1, 2, 3).Policed(out var probe)
            .Transform((_, tail) => Source.Cons((int)tail.Size(), () => Source.Of(tail.Head())), Source.Empty<int>);
        Prints("[2, 2]", twice);
        Assert.Equal((2, 2), (probe.Opened, probe.Closed));
    }

    [Fact]
    public void A_failure_to_close_a_memoized_source_is_not_an_end()
    {
        using var reader = Source.Using(() => new FailsToClose(), _ => Source.Empty<int>()).Memoize().GetThriter();
        Assert.Same(Assert.Throws<IOException>(() => reader.HasNext()), Assert.Throws<IOException>(() => reader.HasNext()));
    }

    [Fact]
    public void A_tail_shares_its_step()
    {
        var calls = 0;
        var (_, tail) = Once(1, 2, 3, 4, 5).Each(_ => calls++);
        Assert.Equal((false, 3, 2, 2, 2), (tail.IsEmpty(), tail.Tail().Head(), tail.Head(), tail.Decons().Head, tail.Decons().Head));
        Assert.Equal((false, 5), (tail.Tail().Tail().Tail().IsEmpty(), tail.Tail().Tail().Tail().Head()));
        Prints("[2, 3, 4, 5]", tail);
        Assert.Equal(5, calls);
    }

    [Fact]
    public void Tails_of_a_tail_share_steps_that_are_not_yet_taken()
    {
        var tail = Once(1, 2, 3, 4).Decons().Tail;
        var third = tail.Tail();
        Assert.Equal((3, 2, 4), (third.Head(), tail.Head(), third.Second()));
        Assert.Throws<EmptySourceException>(() => Once(1, 2).Decons().Tail.Tail().Tail().IsEmpty());
        Assert.Throws<EmptySourceException>(() => Once(1, 2).Drop(2).Tail().Size());

        var last = Once(1).Decons().Tail;
        Assert.Equal((true, 0), (last.IsEmpty(), last.Size()));
        Assert.Same(tail, tail.Prepend(0).Decons().Tail);
    }

    [Fact]
    public void A_segment_is_closed_as_soon_as_its_last_element_is_done_with()
    {
        using var thriter = Source.Of(1).Map(x => x).Policed(out var probe).Concat([2]).GetThriter();
        var first = thriter.DelayedNext();
        Assert.Equal((true, 0), (thriter.HasNext(), probe.Closed));
        Assert.Equal((1, 2, 1), (first.Value, thriter.DelayedNext().Value, probe.Closed));

        using var forced = Source.Of(1).Policed(out probe).Concat([2]).GetThriter();
        Assert.Equal((1, true, 1), (forced.DelayedNext().Value, forced.HasNext(), probe.Closed));
    }

    [Fact]
    public void A_closed_traversal_does_not_open_its_source()
    {
        var thriter = Source.Of(1).Policed(out var probe).Map(x => x).GetThriter();
        thriter.Dispose();
        Assert.Throws<ObjectDisposedException>(() => thriter.HasNext());
        Assert.Empty(probe.Log);
    }

    [Fact]
    public void A_tail_continues_the_open_traversal_once_and_then_runs_the_source_again()
    {
        var (_, tail) = Source.Of(1, 2, 3).Policed(out var probe);
        Prints("[2, 3]", tail);
        ClosedOnce(probe);
        Prints("[2, 3]", tail);
        Assert.Equal((2, 2), (probe.Opened, probe.Closed));
    }

    [Fact]
    public void Decons_closes_the_source_if_there_is_no_tail_to_give()
    {
        foreach (var s in new[] { Source.Undefined<int>(), [], ThenFails<int>() })
        {
            var policed = s.Policed(out var probe);
            Assert.ThrowsAny<Exception>(() => policed.Decons());
            ClosedOnce(probe);
        }
    }

    [Fact]
    public void Pieces_outlive_the_traversal_that_made_them()
    {
        var naturals = Source.Enumerate(0).Policed(out var probe);
        Prints("[2, 3, 4]", naturals.Tails().Get(2).Take(3));
        Prints("[0, 2, 4]", naturals.Map(n => naturals * n).Transpose().Get(2).Take(3));
        Assert.Equal(probe.Opened, probe.Closed);
        Prints("[0, -1, -2]", naturals.FoldRight(Source.Empty<int>(), (x, rest) => Source.Cons(-x, () => rest.Value)).Take(3));
    }

    [Fact]
    public void A_three_message_thriter_is_never_forced_by_stepping()
    {
        var s = new Reciprocals();
        Assert.Equal(6, s.Concat(s).Map(x => x).Drop(0).Size());
        Assert.Equal((12, 0), (s.Zip(s).Get(1).First, s.Failures));
        Assert.Equal(6, s.Reverse().Head());
        Assert.Throws<DivideByZeroException>(() => s.Reverse().Last());
    }

    private sealed class FailsToClose : IDisposable
    {
        public void Dispose() => throw new IOException();
    }

    private sealed class Reciprocals : Stream<int>
    {
        public int Failures { get; private set; }

        public override Thriter<int> GetThriter() => new Counter(this);

        private int Reciprocal(int n)
        {
            Failures += n == 0 ? 1 : 0;
            return 12 / n;
        }

        private sealed class Counter(Reciprocals owner) : Thriter<int>
        {
            private int at = -1;

            public override int Current => owner.Reciprocal(at);

            public override bool HasNext() => at < 2;

            public override void AdvanceNext() => at++;
        }
    }
}
