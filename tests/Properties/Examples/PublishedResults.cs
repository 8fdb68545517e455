using System.Numerics;
using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

/// <summary>Results that Staccato, InfList and their kin publish.</summary>
public class PublishedResults
{
    [Fact]
    public void A_thriter_steps_over_a_bottom()
    {
        using var thriter = Source.Undefined<int>().Concat([7]).GetThriter();
        thriter.AdvanceNext();
        thriter.AdvanceNext();
        Assert.Equal(7, thriter.Current);
        Assert.Equal(10, Source.Of(10, 0, 5).Map(x => 100 / x).Reverse().Intersperse(-1).Last());
    }

    [Fact]
    public void Slices_and_insertions()
    {
        Assert.Equal("urge", "hamburger".AsStream().Slice(4, 8).JoinStrings(""));
        Assert.Equal("world!", "hello world!".AsStream().Slice(6, 309).JoinStrings(""));
        Prints("[4, 5, 0, 6]", Source.Of(4, 5, 6).InsertBeforeIndex(0, 2));
        Prints("[a, b, c, x]", "abc".AsStream().InsertBefore('x', 'd'));
        Prints("[10, -10, 9, -9, 90, -90]", Source.Of(10, 9, 90).Incorporate(x => -x));
    }

    [Theory]
    [InlineData('c', 'a', false, false)]
    [InlineData('x', 'd', false, false)]
    [InlineData('a', 'b', true, true)]
    [InlineData('a', 'a', true, false)]
    [InlineData('x', 'x', false, false)]
    [InlineData('a', 'x', true, false)]
    public void Before(char a, char b, bool containsBefore, bool isBefore) =>
        Assert.Equal((containsBefore, isBefore), ("abcd".AsStream().ContainsBefore(a, b), "abcd".AsStream().IsBefore(a, b)));

    [Theory]
    [InlineData('c', 1, false)]
    [InlineData('a', 0, false)]
    [InlineData('a', 1, true)]
    [InlineData('b', 40, true)]
    public void Before_an_index(char value, int index, bool expected) => Assert.Equal(expected, "abcd".AsStream().ContainsBeforeIndex(value, index));

    [Fact]
    public void Products()
    {
        Prints(
            "[[1, 3, 5], [1, 3, 6], [1, 4, 5], [1, 4, 6], [2, 3, 5], [2, 3, 6], [2, 4, 5], [2, 4, 6]]",
            Source.Of(1, 2).CrossStreams([[3, 4], [5, 6]]));
        Prints("[(0, 0), (0, 1), (1, 0), (0, 2), (1, 1), (2, 0)]", Source.Enumerate(0).CrossDiagonal(Source.Enumerate(0)).Take(6));
    }

    [Theory]
    [InlineData(10, 3.04184)]
    [InlineData(1_000, 3.14059)]
    [InlineData(1_000_000, 3.14159)]
    public void Pi_by_Leibniz(int terms, double expected) =>
        Assert.Equal(expected, 4 * (1.0 / Source.Progression(1.0, 2)).ZipWith(Source.Of(1, -1).Cycle(), (x, sign) => sign * x).Take(terms).Sum(), 5);

    [Theory]
    [InlineData(10, 3.0677)]
    [InlineData(1_000, 3.14081)]
    public void Pi_by_Wallis(int terms, double expected) =>
        Assert.Equal(expected, 2 * Source.Progression(2.0, 2).Map(n => n * n / ((n * n) - 1)).Take(terms).Product(), 5);

    [Theory]
    [InlineData(1, 505)]
    [InlineData(0.1, 578.2)]
    [InlineData(0.001, 586.582)]
    public void A_Riemann_sum(double step, double expected) =>
        Assert.Equal(expected, Source.Progression(0, step).TakeWhile(x => x < 10).Map(x => (2 * x * x) - (3 * x) + 7).Scale(step).Sum(), 3);

    [Fact]
    public void Elementwise_arithmetic()
    {
        var s = ((9 * Source.Enumerate(0)) + 2).Map(x => x * (x - 1));
        Prints("[14, 0, 0, 14, 13, 14, 0, 0, 14, 13]", (((s << 1) % 15) ^ 10).Take(10));

        var n = Source.Of(6L, 12L);
        Prints(
            "[[1, 7], [-1, -7], [1, 3], [4, 2], [2, 0], [4, 4], [4, 4], [7, 13], [7, 13], [3, 9], [3, 6], [7, 13], [12, 24]]",
            Source.Of(n - 5, 5 - n, n / 4, 24 / n, 20 % n % 4, n & 4, 4 & n, n | 1, 1 | n, 5 ^ n, n >> 1, 1 + n, n * 2));
        Assert.Throws<OverflowException>(() => (Source.Of(int.MaxValue) + 1).Head());
    }

    [Fact]
    public void Streams_that_call_themselves()
    {
        IStream<int> ones = null, nats = null;
        ones = Source.Cons(1, () => ones);
        nats = Source.Cons(1, () => nats.Add(ones));
        Prints("[1, 2, 3, 4, 5]", nats.Take(5));
        Prints("[2, 3, 5, 7, 11, 13, 17, 19, 23, 29]", Sieve(Source.Enumerate(2)).Take(10));
        Assert.Equal(4181, Source.Of(0, 1).Extend(all => all[^1] + all[^2]).Get(19));
        Prints("[3, 2, 1]", Source.Unfold(3, n => n > 0 ? Maybe.Some((n, n - 1)) : default));
        Prints("[1, 3, 6, 10, 15]", Source.Enumerate(1, 5).Scan(0, (a, b) => a + b));
    }

    [Fact]
    public void Fibonacci()
    {
        var fibs = Source.Recursive<BigInteger>(self => Source.Of<BigInteger>(0, 1).Concat(self.ZipWith(self.Drop(1), (a, b) => a + b)));
        Assert.Equal(BigInteger.Parse("354224848179261915075", null), fibs.Get(100));
    }

    [Fact]
    public void Hamming_numbers()
    {
        var hamming = Source.Recursive<long>(self => Source.Cons(1L, () => Union(self * 2, Union(self * 3, self * 5))));
        Prints("[1, 2, 3, 4, 5, 6, 8, 9, 10, 12]", hamming.Take(10));
        Assert.Equal(2_125_764_000, hamming.Get(1690));

        static IStream<long> Union(IStream<long> xs, IStream<long> ys) => Source.Defer(() =>
        {
            var ((x, xRest), (y, yRest)) = (xs.Decons(), ys.Decons());
            return Source.Cons(Math.Min(x, y), Union(x <= y ? xRest : xRest.Prepend(x), y <= x ? yRest : yRest.Prepend(y)));
        });
    }

    internal static IStream<int> Sieve(IStream<int> candidates)
    {
        var (prime, rest) = candidates;
        return Source.Cons(prime, () => Sieve(rest.Filter(x => x % prime != 0)));
    }
}
