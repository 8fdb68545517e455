namespace Streams.Tests.Async;

/// <summary>The check that users get finds each kind of fault.</summary>
public class LawsPackage
{
    private static readonly Dictionary<string, (Func<IAsyncStream<int>, Pace, IAsyncStream<int>> Apply, Func<IStream<int>, IStream<int>> Twin)> Faults = new()
    {
        ["twin: values"] = ((s, _) => s.Map(x => x + 1), s => s),
        ["twin: what is forced"] = ((s, _) => s.Recover(_ => 0).Strict(), s => s.Recover(_ => 0)),
        ["twin: what is read"] = ((s, _) => s.Zip(Numbers(0)).Map(pair => pair.First).Take(0), s => s.Recover(_ => 0).Zip(Source.Empty<int>()).Map(pair => pair.First)),
        ["twin: what is closed"] = ((s, _) => s.Memoize(), s => s),
        ["disposal: what is opened is closed"] = ((s, _) => s.Take(1).Concat(Numbers(1).Filter(_ => false)).Memoize(), s => s.Take(1).Concat([]).Memoize()),
    };

    public static TheoryData<string> Laws => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Laws))]
    public async Task A_broken_law_is_named(string law)
    {
        var options = new LawOptions { Runs = 1000, KeepsSourceOpen = law == "twin: what is closed" };
        var violation = await Assert.ThrowsAsync<LawViolationException>(() => AsyncStreamLaws.CheckOperatorAsync(Faults[law].Apply, Faults[law].Twin, options));
        Assert.Equal(law, violation.Law);
    }

    [Fact]
    public async Task The_pace_completes_both_at_once_and_later()
    {
        HashSet<bool> seen = [];
        await AsyncStreamLaws.CheckOperatorAsync((s, pace) => s.Peek(_ => seen.Add(pace.PauseAsync().IsCompleted)), s => s.Strict());
        Assert.Equal(2, seen.Count);
    }

    [Fact]
    public async Task Elements_of_any_type_are_compared_by_their_parts_or_as_the_caller_says()
    {
        await Check(word => new[] { word }, same: null);
        await Check(word => (Word: word, Id: Guid.NewGuid()), (a, b) => a.Word == b.Word);
        var violation = await Assert.ThrowsAsync<LawViolationException>(() => Check(_ => new[] { Guid.NewGuid() }, same: null));
        Assert.Equal("twin: values", violation.Law);

        static Task Check<T>(Func<string, T> make, Func<T, T, bool> same) => AsyncStreamLaws.CheckOperatorAsync(
            i => $"word {i}", (s, _) => s.MapAsync(word => Later(make(word))), s => s.Map(make), new() { Runs = 50 }, same);
    }

    [Fact]
    public void Null_is_refused_at_the_call()
    {
        Assert.Throws<ArgumentNullException>("apply", () => { _ = AsyncStreamLaws.CheckOperatorAsync<int>(null, s => s); });
        Assert.Throws<ArgumentNullException>("twin", () => { _ = AsyncStreamLaws.CheckOperatorAsync((s, _) => s, null); });
    }
}
