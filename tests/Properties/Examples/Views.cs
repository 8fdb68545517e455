using Streams.CompilerServices;

namespace Streams.Tests.Examples;

public class Views
{
    [Fact]
    public void A_view_seeks_and_forces_nothing()
    {
        var view = new View(Source.Enumerate(0L, 5_000_000_000L).Map(x => 10 / x));
        Assert.Equal((5_000_000_001L, 2L, 0L), (view.Size(), view.Get(5), view.Reverse().Head()));
    }

    private sealed class View(IStream<long> source) : StreamView<long>(source);
}
