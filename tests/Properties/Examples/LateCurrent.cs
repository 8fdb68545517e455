using System.Collections;

namespace Streams.Tests.Examples;

/// <summary>Some sequences, such as those of F#'s <c>Seq.init</c>, compute an element in <c>Current</c>.</summary>
public class LateCurrent
{
    [Fact]
    public void A_position_that_is_skipped_or_counted_is_not_read()
    {
        var read = new List<int>();
        var source = Sequence(6, index =>
        {
            read.Add(index);
            return index;
        }).AsStream();

        Assert.Equal((5, 6, 9, 4), (source.Get(5), source.Size(), source.Drop(4).Sum(), source.Map(x => x + 1).Get(3)));
        Assert.Equal([5, 4, 5, 3], read);
    }

    [Fact]
    public void A_Current_that_throws_is_an_element_that_throws()
    {
        var source = Sequence(3, index => 100 / index).AsStream();
        Assert.Equal((false, 50), (source.IsEmpty(), source.Last()));
        Assert.Equal([-1, 100, 50], source.Recover(_ => -1));
        Assert.Throws<DivideByZeroException>(() => source.Sum());
    }

    [Fact]
    public void Hot_pipelines_skip_it_too()
    {
        var source = Sequence(3, index => 100 / index);
        for (var round = 0; round < 5_000; round++)
        {
            Assert.Equal(150, source.AsStream().Drop(1).Sum());
            Assert.Equal(150, Source.Of(0).FlatMap(_ => source).Drop(1).Sum());
            Assert.Equal(150, source.AsStream().Drop(1).ZipWith(source.AsStream().Drop(1), Math.Max).Sum());
        }
    }

    [Fact]
    public void Hot_pipelines_pass_an_unpaired_failure()
    {
        var source = Sequence(3, index => 100 / (2 - index));
        for (var round = 0; round < 5_000; round++)
        {
            var pairs = source.AsStream().ZipWith(Source.Of(1, 2), (x, y) => x * y);
            Assert.Equal(250, pairs.Sum());
            Assert.Equal([50, 200], pairs.AsEnumerable());
        }
    }

    private static IEnumerable<int> Sequence(int count, Func<int, int> compute) => new Computed(count, compute).AsEnumerable();

    private sealed class Computed(int count, Func<int, int> compute) : IEnumerable<int>, IEnumerator<int>
    {
        private int index = -1;

        public int Current => compute(index);

        object IEnumerator.Current => Current;

        public IEnumerator<int> GetEnumerator() => new Computed(count, compute);

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public bool MoveNext() => ++index < count;

        public void Reset() => index = -1;

        public void Dispose() => index = count;
    }
}
