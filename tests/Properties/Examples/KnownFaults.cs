using System.Globalization;
using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

/// <summary>Mistakes that other libraries have made.</summary>
public class KnownFaults
{
    [Fact]
    public void Advancing_needs_no_question_first()
    {
        Assert.Equal(3, Source.Of(1, 2).Concat([3, 4]).Policed(out _).Get(2));
        Assert.Equal((2, 'b'), Source.Of(1, 2, 3).Filter(_ => true).Zip("ab").Last());
    }

    [Fact]
    public void A_failed_predicate_is_not_an_end()
    {
        using var thriter = Source.Of(0).Filter(x => 1 / x > 0).GetThriter();
        Assert.Same(Assert.Throws<DivideByZeroException>(() => thriter.HasNext()), Assert.Throws<DivideByZeroException>(() => thriter.HasNext()));

        using var enumerator = Source.Of(0).Filter(x => 1 / x > 0).GetEnumerator();
        Assert.Throws<DivideByZeroException>(() => enumerator.MoveNext());
        Assert.Throws<InvalidOperationException>(() => enumerator.MoveNext());
    }

    [Fact]
    public void Nothing_is_read_ahead()
    {
        Prints("[1, 2]", ThenFails(1, 2).Take(2));
        Prints("[]", ThenFails<int>().Take(0));
        Assert.False(Source.Repeat(1).ContainsBeforeIndex(2, 5));

        var calls = 0;
        Prints("[(1, a), (2, b)]", Source.Generate(() => ++calls).Zip("ab"));
        Prints("[0, 3]", Source.Iterate(0, x => x + ++calls).Take(2));
        Assert.Equal(3, calls);
    }

    [Fact]
    public void A_cross_reads_its_inputs_once()
    {
        Assert.Equal(4, Source.Of(1, 2).Cross(Once('a', 'b')).ToList().Count);
        Assert.Equal(9, Once(1, 2, 3).Cross().ToList().Count);
        Prints("[]", Source.Enumerate(1).Cross(Once<int>()));
    }

    [Fact]
    public void Shortcuts_change_nothing()
    {
        Assert.Equal("cc", Source.Of("a", "bb", "cc").SortOn(s => s.Length).Last());
        Assert.Equal([1, 2], Source.Of(1, 2).Take(long.MaxValue).ToList());

        List<int> list = [];
        var stream = list.AsStream().Tail().Reverse().Concat([9]);
        var cycle = list.AsStream().Cycle().Tail();
        list.AddRange(1, 2, 3);
        Prints("[2, 3, 1]", cycle.Take(3));
        Prints("[3, 2, 9]", stream);
        list.Add(4);
        Assert.Equal((4, 4), (stream.Size(), stream.Head()));
    }

    [Fact]
    public void Edges()
    {
        Prints("[]", Source.Enumerate(5, 4, 2));
        Assert.Equal([int.MaxValue - 1, int.MaxValue], Source.Enumerate(int.MaxValue - 1, int.MaxValue).ToList());
        Prints("[null, 2]", Source.Of<int?>(1, null, 2).DropWhile(x => x is not null));
        Prints("[5]", Source.Of(5).Scan((a, b) => a + b));
    }

    [Fact]
    public void A_memoized_element_is_computed_once()
    {
        var calls = 0;
        var memo = Source.Of(1, 2).Map(x => x + calls++).Memoize();
        Assert.Equal((1, 1, 1), (memo.Head(), memo.Head(), calls));
    }

    [Fact]
    public void A_memoized_failure_is_replayed_where_it_happened()
    {
        var memo = ThenFails(1, 2).Policed(out var probe).Memoize();
        var seen = new List<int>();
        var first = Assert.Throws<IOException>(() => memo.ForEach(seen.Add));
        var second = Assert.Throws<IOException>(() => memo.ForEach(seen.Add));
        Assert.Equal([1, 2, 1, 2], seen);
        Assert.Same(first, second);
        Assert.Contains(nameof(ThenFails), second.StackTrace);
        ClosedOnce(probe);
    }

    [Fact]
    public void A_value_that_needs_itself_throws()
    {
        Assert.Throws<InvalidOperationException>(() => Source.Recursive<int>(s => Source.Cons(1, () => s.Filter(x => x % 2 == 0))).Second());
        Assert.Throws<InvalidOperationException>(() => Source.Recursive<int>(s => Source.Delay(s.Head)).Head());
        Assert.Throws<InvalidOperationException>(() => Source.Recursive<int>(s => s).IsEmpty());
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            var letters = Source.Of("b", "A", "_", "a");
            Prints("[A, _, a, b]", letters.Sort());
            Prints("[A, _, a, b]", letters.SortOn(s => (1, s)));
            Assert.Equal(("A", "b"), (letters.Min(), letters.Max()));
            Prints("[null, \uFFFD, \U0001F600]", Source.Of("\U0001F600", null, "\uFFFD").Sort());
            Prints("[(-1.5, Some(-2))]", Source.Of((-1.5, Maybe.Some(-2))));
            Assert.Equal("-1.5;", Source.Of<double?>(-1.5, null).JoinStrings(";"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
