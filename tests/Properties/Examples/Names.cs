namespace Streams.Tests.Examples;

/// <summary>What the library says names what the user wrote.</summary>
public class Names
{
    [Fact]
    public void A_failure_names_the_spelling_that_was_called()
    {
        Assert.StartsWith("First ", Assert.Throws<EmptySourceException>(() => Source.Empty<int>().First()).Message);
        Assert.StartsWith("First ", Assert.Throws<NoSuchElementException>(() => Source.Of(1).First(x => x > 1)).Message);
        Assert.StartsWith("ElementAt ", Assert.Throws<ArgumentOutOfRangeException>(() => Source.Of(1).ElementAt(1)).Message);
    }

    [Fact]
    public void A_stream_shows_the_arguments_of_its_type() =>
        Assert.StartsWith("Stream<ValueTuple<Int32, List<String>[]>> (", Source.Empty<(int, List<string>[])>().ToString());
}
