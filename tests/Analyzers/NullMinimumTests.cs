namespace Streams.Tests.Analyzers;

public class NullMinimumTests
{
    [Theory]
    [InlineData("return gaps.[|Min|]();")]
    [InlineData("return StreamExtensions.[|Min|](gaps);")]
    [InlineData("return orders.[|MinOn|](o => o.Shipped);")]
    [InlineData("return orders.[|MinOn|](o => o.Note);")]
    [InlineData("return orders.Select(o => o.Note).[|Min|]();")]
    [InlineData("var notes = orders.Map(o => o.Note); return notes.[|Min|]();")]
    [InlineData("return orders.Filter(o => o.Id > 0).[|MinOn|](o => o.Note);")]
    [InlineData("return (from o in orders where o.Id > 5 select o.Shipped).[|Min|]();")]
    [InlineData("var dates = orders.Map(o => o.Shipped).Distinct(); return dates.[|Min|]();")]
    [InlineData("return orders.GroupOn(o => o.City, Reductions.[|MinOn|]((Order o) => o.Shipped));")]
    [InlineData("return gaps.Reduce(Reductions.[|Min|]<int?>());")]
    public Task Fires(string code) => Sample.Fires("STR006", code);

    [Theory]
    [InlineData("return numbers.Min();")]
    [InlineData("return gaps.Max();")]
    [InlineData("return orders.MinOn(o => o.City);")]
    [InlineData("return orders.Map(o => o.City).Min();")]
    [InlineData("return orders.MinOn(o => o.Shipped ?? DateTime.MaxValue);")]
    [InlineData("return orders.MinOn(o => o.Note!);")]
    [InlineData("return gaps.WithoutNull().Min();")]
    [InlineData("return gaps.ReplaceNull(0).Min();")]
    [InlineData("return gaps.Without(null).Min();")]
    [InlineData("return gaps.Filter(x => x > 0).Min();")]
    [InlineData("return gaps.Min(Comparer<int?>.Default);")]
    [InlineData("return numbers.Map(x => (int?)x).Min();")]
    [InlineData("return orders.Where(o => o.Shipped.HasValue).MinOn(o => o.Shipped);")]
    [InlineData("return orders.Reject(o => o.Note is null).Map(o => o.Note).Min();")]
    [InlineData("return orders.Where(o => !string.IsNullOrEmpty(o.Note)).MinOn(o => o.Note);")]
    [InlineData("bool IsSent(Order o) => o.Done; return orders.Where(IsSent).MinOn(o => o.Shipped);")]
    [InlineData("bool IsSent(Order o) => o.Done; return orders.Where(o => IsSent(o)).MinOn(o => o.Shipped);")]
    [InlineData("var sent = from o in orders where o.Shipped != null select o.Shipped; return sent.Min();")]
    [InlineData("return gaps.AsEnumerable().Min();")]
    [InlineData("using Streams.Linq; return orders.MinBy(o => o.Shipped);")]
    public Task Is_silent(string code) => Sample.IsSilent(code);

    [Theory]
    [InlineData("return gaps.Min() ?? 0;", "return gaps.Min(each => each) ?? 0;")]
    [InlineData("return orders.MinOn(o => o.Shipped);", "return orders.MinBy(o => o.Shipped);")]
    [InlineData("return orders.MinOn(key: o => o.Shipped);")]
    [InlineData("return Reductions.Min<int?>();")]
    public Task Offers_these_fixes(string code, params string[] fixes) => Sample.IsFixedTo(code, fixes);
}
