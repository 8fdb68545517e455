namespace Streams.Tests;

/// <summary>Streams.Laws with inputs that are not integers, and results that have no value equality.</summary>
public class LawsOnAnyElement
{
    private static readonly LawOptions Quick = new() { Runs = 60 };

    private static readonly Dictionary<string, Func<int, object>> Holders = new()
    {
        ["an array"] = i => new[] { i },
        ["a list of arrays"] = i => new List<int[]> { new[] { 0, i } },
        ["a length"] = i => new int[Math.Abs(i)],
        ["a class"] = i => new Box(i),
        ["a private field of a base class"] = i => new Crate(i),
        ["a record with an array"] = i => new Order([i]),
        ["a tuple"] = i => ("key", new Box($"{i}")),
        ["a cycle"] = Ring,
        ["a thunk"] = i => Thunk.Delay(() => i),
        ["a lazy value"] = i => new Lazy<int>(() => i),
        ["a stream with a bottom"] = i => Source.Undefined<int>().Append(i),
        ["a stream that fails"] = i => Source.Of(i).Concat(Source.Defer<int>(() => throw new IOException())),
        ["an endless stream"] = i => Source.Enumerate(i),
        ["an exception"] = i => new IOException($"{i}"),
    };

    public static TheoryData<string> Names => [.. Holders.Keys];

    [Fact]
    public void An_operator_may_return_its_input() =>
        Assert.Null(Record.Exception(() => StreamLaws.CheckOperator(s => s, Laziness.ForcesNothing)));

    [Theory]
    [MemberData(nameof(Names))]
    public void Elements_match_if_their_parts_do_and_not_otherwise(string name)
    {
        var (hold, made) = (Holders[name], 0);
        StreamLaws.CheckOperator(s => s.Map(hold), Laziness.ForcesNothing, Quick);
        var error = Assert.Throws<LawViolationException>(() => StreamLaws.CheckStream(_ => Source.Of([hold(++made)])));
        Assert.Contains(error.Law, new[] { "protocol: Current is stable", "protocol: a thunk keeps its element" });
    }

    [Fact]
    public void Groups_with_bottoms_and_delayed_elements_pass() => Assert.Null(Record.Exception(() =>
    {
        StreamLaws.CheckOperator(s => s.Chunk(2), Laziness.ForcesNothing, Quick);
        StreamLaws.CheckOperator(s => s.Delayed(), Laziness.ForcesNothing, Quick);
    }));

    [Fact]
    public void The_input_has_any_type_and_keeps_its_bottoms()
    {
        HashSet<string> seen = [];
        StreamLaws.CheckOperator(i => i < 0 ? null : $"#{i}", s => s.Peek(word => seen.Add(word)), Laziness.ForcesEverything);
        Assert.Superset(new HashSet<string> { null, "#0", "#9" }, seen);

        var error = Assert.Throws<LawViolationException>(() => StreamLaws.CheckOperator(i => new Box(i), s => s.Strict(), Laziness.ForcesNothing));
        Assert.Equal("laziness: forces nothing", error.Law);
    }

    [Fact]
    public void The_caller_can_say_what_matches_and_is_told_so()
    {
        static IStream<Box[]> Stamp(IStream<int> s) => s.Map(i => new Box[] { new(i), new(Guid.NewGuid()) });
        static bool SameFirst(Box[] a, Box[] b) => Equals(a[0].Content, b[0].Content);

        Assert.Contains("'same'", Assert.Throws<LawViolationException>(() => StreamLaws.CheckOperator(Stamp, Laziness.ForcesNothing)).Message);
        StreamLaws.CheckOperator(i => i, Stamp, Laziness.ForcesNothing, Quick, SameFirst);
        StreamLaws.CheckStream(_ => Stamp(Source.Of(1, 2)), SameFirst);
        Assert.Throws<LawViolationException>(() => StreamLaws.CheckStream(_ => Source.Of(1), (_, _) => false));
    }

    [Fact]
    public void Null_is_refused_at_the_call()
    {
        Assert.Throws<ArgumentNullException>("element", () => StreamLaws.CheckOperator<int, int>(null, s => s, Laziness.ForcesNothing));
        Assert.Throws<ArgumentNullException>("same", () => StreamLaws.CheckStream(_ => Source.Of(1), same: null));
        Assert.Throws<ArgumentNullException>("element", () => new StreamCase(SourceKind.Array, []).Build<int>(new(), null));
    }

    private static object[] Ring(int i)
    {
        var ring = new object[] { null, i };
        ring[0] = ring;
        return ring;
    }

    private class Box(object content)
    {
        public object Content => content;
    }

    private sealed class Crate(int content) : Box(content);

    private sealed record Order(int[] Items);
}
