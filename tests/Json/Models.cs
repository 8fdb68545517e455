namespace Streams.Tests.Json;

public sealed record Person(string FullName, int Age);

public sealed record Basket(Maybe<int> Discount, IStream<int> Prices);

public sealed record Readings([property: JsonNumberHandling(JsonNumberHandling.WriteAsString)] IStream<int> Values);

[JsonSerializable(typeof(Basket))]
[JsonSerializable(typeof(IStream<Maybe<Person>>))]
[JsonSerializable(typeof(Person))]
[JsonSerializable(typeof(Maybe<Guid>))]
[JsonSerializable(typeof(Maybe<KeyValuePair<int, string>>))]
internal sealed partial class Generated : JsonSerializerContext;
