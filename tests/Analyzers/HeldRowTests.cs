namespace Streams.Tests.Analyzers;

public class HeldRowTests
{
    [Theory]
    [InlineData("return Rows().AsStream().Map(r => r.Field(0)).[|Chunk|](2);")]
    [InlineData("return Rows().AsStream().Select(Id).Take(3).[|Reverse|]().Chunk(2);")]
    [InlineData("return Rows().AsStream().Skip(1).Where(r => r.Field(0) > 0).Map(Id).Map(x => -x).[|Last|]();")]
    [InlineData("return Rows().AsStream().Strict().Map(Id).[|Memoize|]();")]
    [InlineData("return Rows().AsStream().Map(Id).SkipWhile(x => x < 2).[|Pairwise|]();")]
    [InlineData("return Rows().AsStream().ZipWithIndex().Map(p => Id(p.Value)).[|Sliding|](2);")]
    [InlineData("return Rows().Skip(1).AsStream().Map(Id).[|Reverse|]();")]
    [InlineData("return (from r in Rows().AsStream() where r.Field(1) > 0 select r.Field(0)).[|TakeLast|](2);")]
    [InlineData("return StreamExtensions.[|Reverse|](StreamExtensions.Map(selector: Id, source: Rows().AsStream()));")]
    [InlineData("var rows = Rows(); var ids = rows.AsStream().Map(Id); return ids.[|Shuffle|]();")]
    [InlineData("var ids = Rows().AsStream().Map(Id); if (flag) ids = ids.Take(5); return ids.[|Chunk|](2);")]
    [InlineData("return Rows()?.AsStream().Map(Id)?.[|Chunk|](2);")]
    [InlineData("return numbers.Concat(Rows().AsStream().Map(Id)).[|Reverse|]();")]
    [InlineData("return numbers.FlatMap(_ => Rows()).Map(Id).[|Reverse|]();")]
    [InlineData("return Source.Using(() => new Db(), _ => Rows()).Map(Id).[|Reverse|]();")]
    [InlineData("return Source.Repeat(csv).TakeWhile(r => r.Read()).Map(Id).[|Reverse|]();")]
    [InlineData("DbDataReader d = null!; return Source.Generate(() => d).TakeWhile(r => r.Read()).Map(r => r[0]).[|Reverse|]();")]
    [InlineData("return Many<IEnumerator<int>>().AsStream().Map(e => e.Current).[|Reverse|]();")]
    [InlineData("return Many<System.Xml.XmlReader>().AsStream().Map(x => x.Name).[|Chunk|](9);")]
    [InlineData("IEnumerable<CsvReader> All() { while (csv.Read()) yield return csv; } return All().AsStream().Map(Id).[|Last|]();")]
    [InlineData("IEnumerable<int[]> All(int[] a) { while (a[0]++ < 3) yield return a; } return All([0]).AsStream().Map(a => a[0]).[|Last|]();")]
    [InlineData("IEnumerable<int[]> All() { for (int[] a = [1]; ; a[0]++) yield return a; } return All().AsStream().Map(a => a[0]).[|Chunk|](2);")]
    [InlineData("using Streams.Linq; return Rows().AsStream().GroupJoin(list, Id, x => x, (r, all) => Id(r)).[|Reverse|]();")]
    [InlineData("using Streams.Linq; return Rows().AsStream().Select((r, i) => Id(r) + i).[|SkipLast|](1);")]
    public Task Fires(string code) => Sample.Fires("STR001", code);

    [Theory]
    [InlineData("return Rows().AsStream().Map(Id).Strict().Chunk(2);")]
    [InlineData("return Rows().AsStream().Borrowed().Map(Id).Chunk(2);")]
    [InlineData("var rows = Rows().AsStream().Borrowed(); return rows.Skip(1).Map(Id).Reverse();")]
    [InlineData("var ids = Rows().AsStream().Map(Id); ids = ids.Strict(); return ids.Reverse();")]
    [InlineData("var ids = numbers; if (flag) ids = Rows().AsStream().Map(Id); else return ids.Reverse(); return ids;")]
    [InlineData("var ids = numbers; if (flag) { ids = Rows().AsStream().Map(Id); return ids; } return ids.Reverse();")]
    [InlineData("var ids = Rows().AsStream().Map(Id); void Mend() => ids = ids.Strict(); Mend(); return ids.Reverse();")]
    [InlineData("return Rows().AsStream().Map(Id).ToList();")]
    [InlineData("return Rows().AsStream().Map(Id).Skip(5).Take(2).ZipWithIndex().Head();")]
    [InlineData("return Rows().AsStream().Map(Id).Where(x => x > 0).Reverse();")]
    [InlineData("return Rows().AsStream().Map(Id).Sort().Reverse();")]
    [InlineData("return Rows().AsStream().Map(Id).Force().Reverse();")]
    [InlineData("return Rows().AsStream().Map(Id).Strict().Map(x => -x).Reverse();")]
    [InlineData("return Rows().AsStream().Map(Id).ZipPrior().ToList();")]
    [InlineData("return Rows().AsStream().Zip(list).Take(2);")]
    [InlineData("return Rows().Select(Id).AsStream().Reverse();")]
    [InlineData("return Rows().Select(Id).Chunk(2);")]
    [InlineData("return RowStream().Map(Id).Reverse();")]
    [InlineData("return RowStream().AsStream().Map(Id).Reverse();")]
    [InlineData("return Many<IDataRecord>().AsStream().Map(r => r.GetInt32(0)).Chunk(2);")]
    [InlineData("return Many<DbDataReader>().AsStream().Select(r => r.GetInt32(0)).Reverse();")]
    [InlineData("IEnumerable<DbDataReader> All(DbDataReader d) { while (d.Read()) yield return d; } return All(null!).AsStream().Map(r => r[0]).Last();")]
    [InlineData("return Many<Order>().AsStream().Map(o => o.Id).Reverse();")]
    [InlineData("return Many<FileStream>().AsStream().Map(f => f.Length).Reverse();")]
    [InlineData("return Many<List<int>.Enumerator>().AsStream().Map(e => e.Current).Reverse();")]
    [InlineData("return new[] { csv, new CsvReader() }.AsStream().Map(Id).Reverse();")]
    [InlineData("return new List<CsvReader>().Where(r => r.Read()).AsStream().Map(Id).Reverse();")]
    [InlineData("return Source.Of(csv, new CsvReader()).Map(Id).Reverse();")]
    [InlineData("""return Source.Of("a").Map(File.OpenText).Map(r => r.ReadToEnd()).Reverse();""")]
    [InlineData("return Many<string>().Select(File.OpenText).AsStream().Map(r => r.ReadToEnd()).Reverse();")]
    [InlineData("return Source.Generate(() => new CsvReader()).Map(Id).Chunk(2);")]
    [InlineData("IEnumerable<CsvReader> All() { while (flag) yield return new CsvReader(); } return All().AsStream().Map(Id).Last();")]
    [InlineData("IEnumerable<CsvReader> All() { while (flag) { var r = new CsvReader(); yield return r; } } return All().AsStream().Map(Id).Last();")]
    [InlineData("IEnumerable<int[]> All(int[] a) { while (flag) { a = [1]; a[0]++; yield return a; } } return All([]).AsStream().Map(a => a[0]).Last();")]
    [InlineData("IEnumerable<Order> All(Order o) { while (o.Done) yield return o; } return All(null!).AsStream().Map(o => o.Id).Last();")]
    [InlineData("using Streams.Linq; return Rows().AsStream().Map(Id).Last(x => x > 0);")]
    [InlineData("using Streams.Linq; return numbers.GroupJoin(Rows().AsStream().Map(Id), x => x, x => x, (x, all) => x).Reverse();")]
    public Task Is_silent(string code) => Sample.IsSilent(code);

    [Theory]
    [InlineData(
        "return Rows().AsStream().Map(Id).Take(3).Reverse();",
        "return Rows().AsStream().Borrowed().Map(Id).Take(3).Reverse();",
        "return Rows().AsStream().Map(Id).Take(3).Strict().Reverse();")]
    [InlineData(
        "var ids = Rows().AsStream().Map(Id); return ids.Last();",
        "var ids = Rows().AsStream().Borrowed().Map(Id); return ids.Last();",
        "var ids = Rows().AsStream().Map(Id); return ids.Strict().Last();")]
    [InlineData(
        "return (from r in Rows().AsStream() select Id(r)).Last();",
        "return (from r in Rows().AsStream().Borrowed() select Id(r)).Last();",
        "return (from r in Rows().AsStream() select Id(r)).Strict().Last();")]
    [InlineData(
        "return StreamExtensions.Last(from r in Rows().AsStream() select Id(r));",
        "return StreamExtensions.Last(from r in Rows().AsStream().Borrowed() select Id(r));",
        "return StreamExtensions.Last((from r in Rows().AsStream() select Id(r)).Strict());")]
    [InlineData("return Rows().AsStream().Map(Id)?.Last();", "return Rows().AsStream().Borrowed().Map(Id)?.Last();")]
    public Task Offers_these_fixes(string code, params string[] fixes) => Sample.IsFixedTo(code, fixes);
}
