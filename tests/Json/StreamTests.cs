using System.Text.Json.Serialization.Metadata;

namespace Streams.Tests.Json;

public class StreamTests
{
    private static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["plain"] = new(),
        ["any type"] = new JsonSerializerOptions().AddStreams(),
        ["one type"] = new JsonSerializerOptions().AddStreams<int>(),
        ["generated"] = new JsonSerializerOptions { TypeInfoResolver = Generated.Default }.AddStreams<int>().AddStreams<Maybe<Person>>(),
        ["chained"] = new JsonSerializerOptions { TypeInfoResolverChain = { Generated.Default, new DefaultJsonTypeInfoResolver() } }.AddStreams(),
    };

    public static TheoryData<string> Writers => [.. Options.Keys];

    public static TheoryData<string> Readers => [.. Options.Keys.Skip(1)];

    [Theory]
    [MemberData(nameof(Readers))]
    public void An_array_is_read_as_a_stream_that_can_be_traversed_again(string options)
    {
        var stream = JsonSerializer.Deserialize<IStream<int>>("[1,2,3]", Options[options]);
        Assert.Equal([1, 2, 3], stream.ToList());
        Assert.Equal([3, 2, 1], stream.Reverse().ToList());
        Assert.Empty(JsonSerializer.Deserialize<IStream<int>>("[]", Options[options]));
        Assert.Null(JsonSerializer.Deserialize<IStream<int>>("null", Options[options]));
    }

    [Theory]
    [MemberData(nameof(Readers))]
    public void A_property_comes_back_as_it_was(string options)
    {
        const string Json = """{"Discount":{"HasValue":true,"Value":1},"Prices":[1,2]}""";
        var basket = JsonSerializer.Deserialize<Basket>(Json, Options[options]);
        Assert.Equal([1, 2], basket.Prices.ToList());
        Assert.Equal(Json, JsonSerializer.Serialize(basket, Options[options]));
    }

    [Theory]
    [InlineData("any type", typeof(IStream<IStream<string>>), """[["a",null],[]]""")]
    [InlineData("any type", typeof(Maybe<IStream<int>>), """{"HasValue":true,"Value":[1]}""")]
    [InlineData("any type", typeof(Dictionary<string, IStream<double>>), """{"a":[1.5]}""")]
    [InlineData("generated", typeof(IStream<Maybe<Person>>), """[{"HasValue":true,"Value":{"FullName":"a","Age":2}},{"HasValue":false}]""")]
    public void Nested_types_come_back_as_they_were(string options, Type type, string json) =>
        Assert.Equal(json, JsonSerializer.Serialize(JsonSerializer.Deserialize(json, type, Options[options]), type, Options[options]));

    [Theory]
    [InlineData("""{"Prices":[1,"x"]}""", "$.Prices[1]")]
    [InlineData("""{"Prices":{}}""", "$.Prices")]
    public void A_bad_document_is_refused_with_its_path(string json, string path) =>
        Assert.Equal(path, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Basket>(json, Options["any type"])).Path);

    [Theory]
    [InlineData("plain")]
    [InlineData("any type")]
    public void Number_handling_reaches_the_elements(string options)
    {
        var quoted = new JsonSerializerOptions(Options[options]) { NumberHandling = JsonNumberHandling.WriteAsString };
        Assert.Equal("""["1","2"]""", JsonSerializer.Serialize(Source.Of(1, 2), quoted));
        Assert.Equal("""{"Values":["1"]}""", JsonSerializer.Serialize(new Readings(Source.Of(1)), Options[options]));
    }

    [Theory]
    [InlineData("plain", """{"$id":"1","$values":[1,2]}""")]
    [InlineData("any type", "[1,2]")]
    public void Only_a_readable_stream_has_no_identity(string options, string json)
    {
        var preserving = new JsonSerializerOptions(Options[options]) { ReferenceHandler = ReferenceHandler.Preserve };
        Assert.Equal(json, JsonSerializer.Serialize(Source.Of(1, 2), preserving));
    }

    [Theory]
    [MemberData(nameof(Writers))]
    public async Task A_stream_is_sent_while_it_is_read_and_then_closed(string options)
    {
        using var output = new MemoryStream();
        var (sentByTheEnd, closed) = (0L, 0);
        var prices = Source.Repeat(1).Take(100_000).Peek(_ => sentByTheEnd = output.Length).Finally(() => closed++);
        await JsonSerializer.SerializeAsync(output, new Basket(default, prices), Options[options]);
        Assert.InRange(output.Length - sentByTheEnd, 1, 2 * Options[options].DefaultBufferSize);
        Assert.Equal(1, closed);
    }

    [Fact]
    public void A_converter_of_the_users_own_is_kept()
    {
        var options = new JsonSerializerOptions { Converters = { new CommaSeparated() } }.AddStreams();
        Assert.Equal("\"a,b\"", JsonSerializer.Serialize(Source.Of("a", "b"), options));
    }

    [Fact]
    public void Options_must_be_there_and_unused()
    {
        Assert.Throws<ArgumentNullException>(() => StreamJson.AddStreams(null));
        Assert.Throws<ArgumentNullException>(() => StreamJson.AddStreams<int>(null));
        Assert.Throws<InvalidOperationException>(JsonSerializerOptions.Default.AddStreams);
    }

    private sealed class CommaSeparated : JsonConverter<IStream<string>>
    {
        public override IStream<string> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            reader.GetString().Split(',').AsStream();

        public override void Write(Utf8JsonWriter writer, IStream<string> value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.JoinStrings(","));
    }
}
