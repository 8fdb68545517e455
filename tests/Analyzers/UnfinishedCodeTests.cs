namespace Streams.Tests.Analyzers;

public class UnfinishedCodeTests
{
    private const string Code = """
        IStream<int> A() { using var db = new Db(); var s = numbers?.Map(db.Load); s = s.Concat(s); return s.Chunk(2).Head(); }
        IStream<int> B() { IStream<int> s = s.Map(x => count++); (from r in Rows().AsStream() select Id(r)).Reverse().Size(); }
        numbers.Parallel().ForEach(async x => gaps.Filter(y => y > x).Min());
        """;

    /// <summary>An editor runs the rules on every keystroke. <see cref="Sample.Diagnostics"/> fails if one throws.</summary>
    [Fact]
    public async Task No_rule_fails_on_code_that_is_being_typed()
    {
        var found = 0;
        foreach (var cut in Enumerable.Range(0, Code.Length).Where(i => Code[i] is '(' or '.'))
        {
            found += (await Sample.Of(Code[..(cut + 1)]).Diagnostics(mustCompile: false)).Length;
        }

        Assert.NotEqual(0, found);
    }
}
