using System.Text;

namespace Streams.Tests.Json;

public class MaybeTests
{
    private static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["default"] = new(),
        ["web"] = JsonSerializerOptions.Web,
        ["strict"] = JsonSerializerOptions.Strict,
        ["snake"] = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower },
        ["quoted"] = new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString },
        ["no nulls"] = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull },
        ["no defaults"] = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault },
        ["no read-only"] = new() { IgnoreReadOnlyProperties = true },
        ["preserve"] = new() { ReferenceHandler = ReferenceHandler.Preserve },
    };

    public static TheoryData<string> OptionNames => [.. Options.Keys];

    /// <summary>Each text is the output of version 1.0.0.</summary>
    public static TheoryData<string, object, string> Released => new()
    {
        { "default", Maybe.Some(5), """{"HasValue":true,"Value":5}""" },
        { "default", Maybe.Some(0), """{"HasValue":true,"Value":0}""" },
        { "default", Maybe.Some<string>(null), """{"HasValue":true,"Value":null}""" },
        { "default", Maybe.Some(Maybe.Some(1)), """{"HasValue":true,"Value":{"HasValue":true,"Value":1}}""" },
        { "default", Maybe.Some(new Person("a", 2)), """{"HasValue":true,"Value":{"FullName":"a","Age":2}}""" },
        { "web", Maybe.Some(5), """{"hasValue":true,"value":5}""" },
        { "web", Maybe.Some(new Person("a", 2)), """{"hasValue":true,"value":{"fullName":"a","age":2}}""" },
        { "snake", Maybe.Some(Maybe.Some(1)), """{"has_value":true,"value":{"has_value":true,"value":1}}""" },
        { "snake", Maybe.Some(new Person("a", 2)), """{"has_value":true,"value":{"full_name":"a","age":2}}""" },
        { "quoted", Maybe.Some(5), """{"HasValue":true,"Value":"5"}""" },
        { "quoted", Maybe.Some(new Person("a", 2)), """{"HasValue":true,"Value":{"FullName":"a","Age":"2"}}""" },
        { "no nulls", Maybe.Some(0), """{"HasValue":true,"Value":0}""" },
        { "no nulls", Maybe.Some<string>(null), """{"HasValue":true}""" },
        { "no defaults", Maybe.Some(0), """{"HasValue":true}""" },
        { "no defaults", Maybe.Some<string>(null), """{"HasValue":true}""" },
        { "preserve", Maybe.Some(new Person("a", 2)), """{"HasValue":true,"Value":{"$id":"1","FullName":"a","Age":2}}""" },
    };

    [Theory]
    [MemberData(nameof(Released))]
    public void A_value_keeps_its_released_shape(string options, object value, string json)
    {
        Assert.Equal(json, JsonSerializer.Serialize(value, Options[options]));
        Assert.Equal(value, JsonSerializer.Deserialize(json, value.GetType(), Options[options]));
    }

    [Fact]
    public void An_object_is_written_as_its_runtime_type() => Assert.Equal(
        """{"HasValue":true,"Value":{"FullName":"a","Age":2}}""",
        JsonSerializer.Serialize(Maybe.Some<object>(new Person("a", 2))));

    [Fact]
    public void None_has_no_value_property() => Assert.Equal("""{"HasValue":false}""", JsonSerializer.Serialize(Maybe.None<int>()));

    [Theory]
    [MemberData(nameof(OptionNames))]
    public void Every_case_comes_back_as_itself(string options)
    {
        Check(Maybe.Some(5), Maybe.Some(0), default);
        Check(Maybe.Some("a"), Maybe.Some<string>(null), default);
        Check(Maybe.Some<int?>(0), Maybe.Some<int?>(null), default);
        Check(Maybe.Some(Maybe.Some<string>(null)), Maybe.Some(Maybe.None<string>()), default);
        Check<Maybe<int>?>(Maybe.Some(1), Maybe.None<int>(), null);

        void Check<T>(params T[] values) =>
            Assert.Equal(values, JsonSerializer.Deserialize<T[]>(JsonSerializer.Serialize(values, Options[options]), Options[options]));
    }

    [Theory]
    [InlineData("""{"value":5,"hasValue":true}""", "Some(5)")]
    [InlineData("""{"HASVALUE":true,"Value":"5"}""", "Some(5)")]
    [InlineData("""{"other":{"value":[1]},"hasValue":true,"value":5}""", "Some(5)")]
    [InlineData("""{"value":5}""", "Some(5)")]
    [InlineData("""{"value":null,"hasValue":false}""", "None")]
    public void What_a_client_may_send_is_read(string json, string expected) =>
        Assert.Equal(expected, JsonSerializer.Deserialize<Maybe<int>>(json, JsonSerializerOptions.Web).ToString());

    [Theory]
    [InlineData("default", "5")]
    [InlineData("default", "null")]
    [InlineData("default", "[]")]
    [InlineData("default", "{}")]
    [InlineData("default", """{"hasValue":true,"value":5}""")]
    [InlineData("default", """{"HasValue":1}""")]
    [InlineData("default", """{"HasValue":true,"Value":"5"}""")]
    [InlineData("default", """{"HasValue":true,"Value":null}""")]
    [InlineData("strict", """{"HasValue":true,"Value":5,"Other":1}""")]
    [InlineData("strict", """{"HasValue":true,"Value":5,"Value":6}""")]
    [InlineData("strict", """{"HasValue":true,"HasValue":false}""")]
    public void Anything_else_is_refused_with_its_path(string options, string json)
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Maybe<int>[]>($"[{json}]", Options[options]));
        Assert.Equal("$[0]", error.Path);
    }

    [Fact]
    public async Task A_document_that_arrives_in_pieces_is_read()
    {
        var one = """{"Other":[1,{}],"HasValue":true,"Value":{"FullName":"a","Age":2}}""";
        using var input = new MemoryStream(Encoding.UTF8.GetBytes($"[{string.Join(',', Enumerable.Repeat(one, 50))}]"));
        var read = await JsonSerializer.DeserializeAsync<Maybe<Person>[]>(input, new JsonSerializerOptions { DefaultBufferSize = 1 });
        Assert.Equal(Enumerable.Repeat(Maybe.Some(new Person("a", 2)), 50), read);
    }

    [Fact]
    public void The_converter_of_the_value_is_used() => Assert.Equal(
        """{"HasValue":true,"Value":"Friday"}""",
        JsonSerializer.Serialize(Maybe.Some(DayOfWeek.Friday), new JsonSerializerOptions { Converters = { new JsonStringEnumConverter() } }));

    [Fact]
    public void A_cycle_is_an_error_that_can_be_caught()
    {
        var cycle = new List<object>();
        cycle.Add(Maybe.Some(cycle));
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(cycle));
    }

    [Fact]
    public void A_generated_context_needs_no_registration()
    {
        Assert.Equal("""{"HasValue":true,"Value":5}""", JsonSerializer.Serialize(Maybe.Some(5), Generated.Default.MaybeInt32));
        Assert.Equal(Maybe.Some(5), JsonSerializer.Deserialize("""{"HasValue":true,"Value":5}""", Generated.Default.MaybeInt32));
    }

    [Fact]
    public void A_generated_context_need_not_list_the_value_type()
    {
        var (id, range) = (Maybe.Some(Guid.Empty), Maybe.Some(KeyValuePair.Create(1, "a")));
        Assert.Equal(id, JsonSerializer.Deserialize(JsonSerializer.Serialize(id, Generated.Default.MaybeGuid), Generated.Default.MaybeGuid));
        Assert.Equal(
            """{"HasValue":true,"Value":{"Key":1,"Value":"a"}}""",
            JsonSerializer.Serialize(range, typeof(Maybe<KeyValuePair<int, string>>), Generated.Default));
    }
}
