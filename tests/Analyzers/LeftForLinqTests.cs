namespace Streams.Tests.Analyzers;

public class LeftForLinqTests
{
    [Theory]
    [InlineData("return numbers.[|FirstOrDefault|]();")]
    [InlineData("return numbers.Map(Save).[|OrderBy|](x => x).FirstOrDefault();")]
    [InlineData("return numbers.Sort().[|Select|]((x, i) => x + i);")]
    [InlineData("return numbers?.[|Any|]();")]
    [InlineData("return (from x in numbers select -x).[|FirstOrDefault|]();")]
    [InlineData("return from x in numbers orderby [|x|] select x;")]
    [InlineData("using MoreLinq; return numbers.[|AtLeast|](2);")]
    public Task Fires(string code) => Sample.Fires("STR007", code);

    [Theory]
    [InlineData("return numbers.Select(Save).Where(x => x > 0).First();")]
    [InlineData("return list.FirstOrDefault();")]
    [InlineData("return numbers.ToList().FirstOrDefault();")]
    [InlineData("return numbers.AsEnumerable().FirstOrDefault();")]
    [InlineData("return ((IEnumerable<int>)numbers).FirstOrDefault();")]
    [InlineData("return (numbers as IEnumerable<int>).FirstOrDefault();")]
    [InlineData("IEnumerable<int> plain = numbers; return plain.FirstOrDefault();")]
    [InlineData("return Enumerable.FirstOrDefault(numbers);")]
    [InlineData("return list.Concat(numbers).FirstOrDefault();")]
    [InlineData("return numbers.AsParallel();")]
    [InlineData("using MoreLinq; return numbers.Subsets();")]
    [InlineData("using Streams.Linq; return numbers.OrderBy(x => x).FirstOrDefault();")]
    [InlineData("using Streams.Linq; return numbers.FirstOrDefault(x => x > 0, 5);")]
    public Task Is_silent(string code) => Sample.IsSilent(code);

    [Theory]
    [InlineData("", "using Streams.Linq;\n\n")]
    [InlineData("using System.Text;\nusing Xml = System.Xml;\n", "using System.Text;\nusing Streams.Linq;\nusing Xml = System.Xml;\n")]
    [InlineData("using System.Text;\r\n", "using System.Text;\r\nusing Streams.Linq;\r\n")]
    [InlineData("// Notice\nusing static System.Math;\n", "// Notice\nusing Streams.Linq;\nusing static System.Math;\n")]
    public async Task The_fix_imports_the_namespace_in_its_place(string before, string after)
    {
        const string Code = "class User : Surroundings { int First() => numbers.FirstOrDefault(); }";
        var fix = Assert.Single(await Sample.File(before + Code).Fixes());
        Assert.Equal(after + Code, await fix.Text());
        Assert.Empty(await fix.Diagnostics());
    }
}
