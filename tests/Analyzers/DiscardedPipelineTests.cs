namespace Streams.Tests.Analyzers;

public class DiscardedPipelineTests
{
    [Theory]
    [InlineData("numbers.[|Each|](Console.WriteLine);")]
    [InlineData("numbers.Filter(x => x > 0).[|Select|](Save);")]
    [InlineData("numbers.[|Sort|]();")]
    [InlineData("numbers?.[|Append|](1);")]
    [InlineData("numbers.Parallel().[|Map|](Save);")]
    [InlineData("""Source.[|Lines|]("a");""")]
    [InlineData("StreamExtensions.[|Map|](numbers, Save);")]
    [InlineData("void Log() => numbers.[|Peek|](list.Add);")]
    [InlineData("list.ForEach(x => numbers.[|Each|](list.Add));")]
    [InlineData("await Task.Run(() => { numbers.[|Each|](list.Add); });")]
    [InlineData("var saved = numbers.[|Map|](Save);")]
    [InlineData("var saved = from x in numbers [|select Save(x)|];")]
    [InlineData("using Streams.Linq; numbers.[|OrderBy|](x => x);")]
    [InlineData("numbers.AsAsyncStream().[|Peek|](list.Add);")]
    public Task Fires(string code) => Sample.Fires("STR004", code);

    [Theory]
    [InlineData("numbers.ForEach(list.Add);")]
    [InlineData("numbers.Each(list.Add).ToList();")]
    [InlineData("numbers.Each(list.Add).Force();")]
    [InlineData("numbers.Chunk(2).Head();")]
    [InlineData("numbers.Decons();")]
    [InlineData("numbers.HeadOrNone().Map(Save);")]
    [InlineData("numbers = numbers.Sort();")]
    [InlineData("_ = numbers.Take(1);")]
    [InlineData("var _ = numbers.Take(1);")]
    [InlineData("var s = numbers.Take(1); return s;")]
    [InlineData("var s = numbers.Take(1); return () => s.Sum();")]
    [InlineData("using var scope = numbers.Scoped();")]
    [InlineData("foreach (var x in numbers.Take(1)) { }")]
    [InlineData("Throws(() => numbers.Take(-1));")]
    [InlineData("Throws(() => { numbers.Take(-1); });")]
    [InlineData("Action build = () => numbers.Take(-1);")]
    [InlineData("list.Select(Save);")]
    [InlineData("RowStream();")]
    public Task Is_silent(string code) => Sample.IsSilent(code);

    [Theory]
    [InlineData("numbers.Each(list.Add);", "numbers.ForEach(list.Add);")]
    [InlineData("numbers.Parallel().Peek(list.Add);", "numbers.Parallel().ForEach(list.Add);")]
    [InlineData("numbers.Sort();")]
    public Task Offers_these_fixes(string code, params string[] fixes) => Sample.IsFixedTo(code, fixes);
}
