using System.Text.Json.Serialization;

namespace Streams.Tests.Sorted;

public partial class SortByKeyTests
{
    private static readonly SortOptions Small = new() { MemoryBytes = 20_000 };

    [Fact]
    public void Records_sort_stably_by_a_key_through_spills()
    {
        var random = new Random(1);
        Sale[] sales = [.. Enumerable.Range(0, 3_000).Select(i => new Sale(i, random.Next(40) is > 0 and var n ? $"é{n}" : null, i / 8m))];
        var expected = sales.OrderBy(sale => sale.City, StringComparer.Ordinal);
        Assert.Equal(expected, sales.AsStream().SortExternalOn(sale => sale.City, SortCodec.Json<Sale>(), Small));
        Assert.Equal(expected, sales.AsStream().SortExternalOn(sale => sale.City, SortCodec.Json(Generated.Default.Sale), Small));
    }

    [Fact]
    public void Tuples_nulls_and_NaN_come_back()
    {
        (double, int[])[] rows = [(2, [1]), (double.NaN, null), (double.NegativeInfinity, [])];
        var sorted = rows.AsStream().SortExternalOn(row => row.Item1, SortCodec.Json<(double, int[])>()).ToArray();
        Assert.Equivalent(new[] { rows[1], rows[2], rows[0] }, sorted, strict: true);
        Assert.Equal([null, "a"], Source.Of("a", null).SortExternalOn(text => text?.Length, SortCodec.Json<string>()));
    }

    [Fact]
    public void Two_sorts_by_one_key_combine()
    {
        Func<Sale, int> id = sale => sale.Id;
        var (first, second) = (Source.Of(new Sale(2, "a", 1), new Sale(1, "b", 1)), Source.Of(new Sale(2, "c", 1)));
        var codec = SortCodec.Json<Sale>();
        Assert.Equal("b", (first.SortExternalOn(id, codec) - second.SortExternalOn(id, codec)).Head().City);
        Assert.Throws<ArgumentException>(() => first.SortExternalOn(id, codec) - second.SortExternalOn(sale => sale.City, codec));
    }

    [Fact]
    public void What_JSON_would_drop_is_an_error()
    {
        var unsettable = Source.Of(new Counter().Raised()).SortExternalOn(counter => counter.Count, SortCodec.Json<Counter>());
        var derived = Source.Of<Sale>(new Refund(1, "why")).SortExternalOn(sale => sale.Id, SortCodec.Json<Sale>());
        Assert.Contains("setter", Assert.Throws<InvalidDataException>(() => unsettable.Head()).Message);
        Assert.Contains("Refund", Assert.Throws<InvalidDataException>(() => derived.Head()).Message);
        Assert.Contains("Refund", Refusal<(int, Sale[])>((1, [new Refund(1, "why")])));
        Assert.Contains("object", Refusal<(int, object)>((1, 5)));
        Assert.All(["a\ud800", "\udc00\ud800b", "😀\ud83d"], text => Assert.Contains("surrogate", Refusal(new Sale(1, text, 0))));
        Assert.Equal("😀a😀", Source.Of(new Dictionary<string, int> { ["😀a😀"] = 1 }).SortExternalOn(_ => 0, SortCodec.Json<Dictionary<string, int>>()).Head().Keys.Single());

        static string Refusal<T>(T value) =>
            Assert.Throws<InvalidDataException>(() => Source.Of<T>([value]).SortExternalOn(_ => 0, SortCodec.Json<T>()).Head()).Message;
    }

    [Fact]
    public void Finite_has_a_join_check_the_order_to_the_end()
    {
        var unsorted = new[] { 1, 4, 2, 3 }.Where(_ => true).AsStream();
        Assert.Equal(1, unsorted.MergeJoin([1, 2, 3], x => x, x => x).Size());
        Assert.Throws<UnsortedInputException>(() => unsorted.Finite().MergeJoin([1, 2, 3], x => x, x => x).Size());
    }

    internal record Sale(int Id, string City, decimal Total);

    internal sealed record Refund(int Id, string Reason) : Sale(Id, null, 0);

    internal sealed class Counter
    {
        public int Count { get; private set; }

        public Counter Raised() => new() { Count = Count + 1 };
    }

    [JsonSerializable(typeof(Sale))]
    internal sealed partial class Generated : JsonSerializerContext;
}
