using System.Collections;
using static Streams.Tests.Check;

namespace Streams.Tests.Toolkit;

public class Casts
{
    [Fact]
    public void They_work_on_a_stream_that_implements_only_the_interface_and_keep_it_lazy()
    {
        var own = new OwnStream(Source.Undefined<object>().Append("a"));
        Assert.Equal("a", own.Cast<string>().Last());
        Prints("[a]", new OwnStream([1, null, "a"]).OfType<string>());
    }

    [Fact]
    public void A_cast_fails_at_its_element_as_in_LINQ()
    {
        var numbers = Source.Of<object>(1, 2L, 3).Cast<int>();
        Assert.Equal((1, 3), (numbers.Head(), numbers.Last()));
        Assert.Throws<InvalidCastException>(() => numbers.Second());
        Prints("[1, null]", Source.Of<object>(1, null).Cast<int?>());
    }

    [Fact]
    public void A_typed_range_variable_stays_a_stream() => Prints("[2]", from string s in Source.Of<object>("ab") select s.Length);

    private sealed class OwnStream(IStream<object> inner) : IStream<object>
    {
        public Thriter<object> GetThriter() => inner.GetThriter();

        public IEnumerator<object> GetEnumerator() => inner.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
