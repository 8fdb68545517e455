using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

/// <summary>Thunks, maybes, reductions and comparisons.</summary>
public class Values
{
    [Fact]
    public void A_thunk_runs_once_and_converts_without_forcing()
    {
        var calls = 0;
        var thunk = Thunk.Delay(() => ++calls);
        Lazy<int> lazy = thunk;
        Thunk<int> back = lazy;
        Assert.Equal((false, "<delayed>", 0), (back.IsEvaluated, back.ToString(), calls));
        Assert.Equal((1, 1, 1, true, "1"), (back.Value, lazy.Value, thunk.Value, thunk.IsEvaluated, thunk.ToString()));
        Assert.True(Thunk.Of(1).ToLazy().IsValueCreated && Thunk.FromLazy(lazy).IsEvaluated);
    }

    [Fact]
    public void A_thunk_keeps_its_failure_unless_that_is_a_lack_of_stack()
    {
        var calls = 0;
        var thunk = Thunk.Delay<int>(() => throw (++calls == 1 ? new InsufficientExecutionStackException() : new IOException()));
        Assert.Throws<InsufficientExecutionStackException>(() => thunk.Value);
        Assert.Same(Assert.Throws<IOException>(() => thunk.Value), Assert.Throws<IOException>(() => thunk.Value));
        Assert.Equal((2, "<failed>"), (calls, thunk.ToString()));

        using var thriter = Source.Of(1).Map(x => ++calls == 3 ? throw new InsufficientExecutionStackException() : x).GetThriter();
        thriter.AdvanceNext();
        Assert.Throws<InsufficientExecutionStackException>(() => thriter.Current);
        Assert.Equal(1, thriter.Current);
    }

    [Fact]
    public void A_ready_thunk_allocates_nothing()
    {
        var total = Thunk.Of(1).Value;
        var before = GC.GetAllocatedBytesForCurrentThread();
        total += Thunk.Of(2).Value;
        Assert.Equal((before, 3), (GC.GetAllocatedBytesForCurrentThread(), total));
    }

    [Fact]
    public void Some_null_is_a_value()
    {
        var (some, none) = (Maybe.Some<string>(null), Maybe.None<string>());
        Assert.True(some != none && some == Maybe.Some<string>(null) && !some.Equals((object)none) && Maybe.Some(1) != Maybe.Some(2));
        Assert.Equal((null, "x", null), (some.OrElse("x"), none.OrElse(() => "x"), none.OrDefault()));
        Assert.Equal(("Some(null)", "None", "Some(True)"), (some.ToString(), none.Map(x => x.Length).ToString(), some.Map(x => x is null).ToString()));
        Assert.Equal(2, new HashSet<Maybe<string>> { some, none, some }.Count);
        Assert.Throws<NoSuchElementException>(() => none.Value);
    }

    [Fact]
    public void Nested_streams_compare_by_content()
    {
        IStream<IStream<int>> nested = [[1, 2], []];
        Assert.True(nested.Equiv([Source.Enumerate(1, 2), Once<int>()]));
        Assert.False(nested.Equiv([Source.Enumerate(1), []]) || nested.Equiv([[1], []]) || nested.Equiv([[1, 3], []]) || nested.AllEquiv());
    }

    [Fact]
    public void Comparers_are_used_and_their_failures_come_out_unwrapped()
    {
        var (words, ignoringCase) = (Source.Of("b", "A", "a", null), StringComparer.OrdinalIgnoreCase);
        Assert.Equal((1, 3, "A"), (words.IndexOf("a", ignoringCase), words.ToSet(ignoringCase).Count, words.WithoutNull().Min(ignoringCase)));
        Assert.Throws<IOException>(() => words.Sort(Comparer<string>.Create((_, _) => throw new IOException())).ToList());

        var groups = words.GroupOn(w => w, Reductions.Count<string>(), ignoringCase);
        Assert.Equal(["b", "A", null], groups.Keys);
        Assert.Equal([1, 2, 1], groups.Values);
        Assert.Equal((2, 1, false), (groups["a"], groups[null], groups.ContainsKey("z")));
        Assert.Throws<KeyNotFoundException>(() => Source.Of("a").GroupOn(w => w, Reductions.Count<string>())[null]);
    }

    [Law]
    public void Strings_order_as_their_UTF8_does(byte[][] choices)
    {
        string[] alphabet = ["a", "B", "\uFFFD", "\U0001F600"];
        var words = choices.Select(word => string.Concat(word.Take(3).Select(letter => alphabet[letter % 4]))).Append(null).ToArray();
        string[] expected = [.. words.OrderBy(word => word is null ? null : Convert.ToHexString(System.Text.Encoding.UTF8.GetBytes(word)), StringComparer.Ordinal)];
        Assert.Equal(expected, words.AsStream().Sort().ToArray());
        Assert.Equal(expected, words.AsStream().SortOn(word => (object)word).ToArray());
        Assert.Equal(expected, words.AsStream().SortOn(word => ((int, string)?)(0, word)).ToArray());
    }

    [Fact]
    public void Nulls_are_replaced_and_errors_name_their_operator()
    {
        Prints("[a, -]", Source.Of("a", null).ReplaceNull("-"));
        Assert.StartsWith("Head", Assert.Throws<EmptySourceException>(() => Source.Empty<int>().Head()).Message);
        Assert.StartsWith("Find", Assert.Throws<NoSuchElementException>(() => Source.Of(1).Find(x => x > 1)).Message);
        Assert.Equal("why", new UndefinedElementException("why").Message);
    }

    [Fact]
    public void A_sort_computes_each_key_once()
    {
        var calls = 0;
        var sorted = Source.Enumerate(1, 100).SortOn(x => ++calls * 0).ThenOn(x => x + (++calls * 0), descending: true);
        Assert.Equal((100, 200), (sorted.ToList()[0], calls));
    }

    [Law]
    public void Merging_partial_states_equals_one_pass(int first, int[] xs, byte cut)
    {
        var reduction = Reductions.Count<int>().And(Reductions.SumOf((int x) => (long)x)).And(Reductions.Average<int>())
            .And(Reductions.Min<int>().And(Reductions.Max<int>())).And(Reductions.MinOn((int x) => x % 3).And(Reductions.MaxOn((int x) => x % 3)))
            .And(Reductions.ToList<int>().Then(list => string.Join(",", list)));
        var all = Source.Cons(first, xs);
        var (left, right) = (reduction.Start(), reduction.Start());
        all.Take(cut % 8).ForEach(left.Add);
        all.Drop(cut % 8).ForEach(right.Add);
        left.Merge(right);
        Assert.Equal(all.Reduce(reduction), left.Result());
        Assert.True(reduction.CanMerge && !reduction.And(Reductions.From<int, int>(0, Math.Max)).CanMerge);
    }
}
