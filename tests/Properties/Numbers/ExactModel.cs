using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace Streams.Tests.Numbers;

/// <summary>Numeric terminals and ranges against exact arithmetic, for every built-in type and at its edges.</summary>
public class ExactModel
{
    public static TheoryData<object> Integers =>
        [(sbyte)0, (byte)0, (short)0, (ushort)0, 0, 0u, 0L, 0ul, (nint)0, (nuint)0, (Int128)0, (UInt128)0, 0m];

    public static TheoryData<object> Floats => [(Half)0, 0f, 0d];

    [Theory]
    [MemberData(nameof(Integers), DisableDiscoveryEnumeration = true)]
    public void Whole_numbers_are_exact_or_overflow(object zero) => CheckWhole((dynamic)zero);

    [Theory]
    [MemberData(nameof(Floats), DisableDiscoveryEnumeration = true)]
    public void Floats_are_rounded_once(object zero) => CheckFloats((dynamic)zero);

    [Fact]
    public void Twenty_million_floats_add_up()
    {
        var ones = Source.Repeat(1f).Take(20_000_000);
        Assert.Equal((2e7f, 2e7f, 1f), (ones.Sum(), ones.Reduce(Reductions.Sum<float>()), ones.Reduce(Reductions.Average<float, float>())));
    }

    [Fact]
    public void Ranges_reach_the_edges_of_their_types()
    {
        Assert.Equal(1, Source.Enumerate(1e8f, 1e8f).Size());
        Assert.Equal(1, Source.Enumerate(decimal.MaxValue, decimal.MaxValue, 0.1m).Size());
        Assert.Equal(long.MaxValue, Source.Enumerate(0L, long.MaxValue).Last());
        Assert.Equal([-1e308, 0, 1e308], Source.Enumerate(-1e308, 1e308, 1e308).ToArray());
        Assert.Equal(120_001, Source.Enumerate((Half)0, (Half)60_000, (Half)0.5).Size());
        Assert.Equal((3, 11), (Source.Enumerate(0, 0.3, 0.1).Size(), Source.Enumerate(0, 1, 0.1).Size()));
        Assert.Throws<OverflowException>(() => Source.Enumerate(0, 1e300).Last());
        Assert.Equal(2, Source.Enumerate(1L, long.MaxValue).Sliding(2).Take(2).ToArray().Length);
    }

    private static void CheckWhole<T>(T _)
        where T : INumber<T>, IMinMaxValue<T>
    {
        var (least, most) = (Big(T.MinValue), Big(T.MaxValue));
        var values = Gen.Zip(Gen.Elements(least, least / 2, 0, 0, most / 2, most), Gen.Choose(-3, 3))
            .Select(near => T.CreateChecked(BigInteger.Clamp(near.Item1 + near.Item2, least, most)));
        Seeded.ForAll(Arb.From(values.NonEmptyListOf()), list =>
        {
            var partial = list.Select(Big).AsStream().Scan(BigInteger.Zero, (a, b) => a + b).ToArray();
            var expected = partial.All(sum => least <= sum && sum <= most) ? $"{partial[^1]}" : nameof(OverflowException);
            Assert.Equal(expected, Outcome(() => Big(list.AsStream().Sum())));
            Assert.Equal(expected, Outcome(() => Big(list.AsStream().Filter(_ => true).Sum())));
            Assert.Equal(expected, Outcome(() => Big(list.AsStream().Reduce(Reductions.Sum<T>()))));
            Assert.Equal((list.Min(), list.Max()), (list.AsStream().Min(), list.AsStream().Max()));
            Assert.True(!typeof(T).IsPrimitive || (double)(Int128)partial[^1] / list.Count == list.AsStream().Reduce(Reductions.Average<T>()));
        });

        Seeded.ForAll(Arb.From(Seeded.Triples(values, values, values.Where(step => !T.IsZero(step)))), test =>
        {
            var (range, start, stop, step) = (Source.Enumerate(test.Item1, test.Item2, test.Item3), Big(test.Item1), Big(test.Item2), Big(test.Item3));
            var size = (stop - start).Sign == -step.Sign ? 0 : ((stop - start) / step) + 1;
            Assert.Equal(size <= long.MaxValue ? $"{size}" : nameof(OverflowException), Outcome(() => range.Size()));
            Assert.Equal(Terms(0, BigInteger.Min(size, 3)), range.Take(3).Map(Big));
            if (size <= long.MaxValue || typeof(T) != typeof(decimal))
            {
                Assert.Equal(Terms(BigInteger.Max(0, size - 2), size), range.Drop(0).TakeLast(2).Map(Big));
                Assert.Equal(size > 1 ? Maybe.Some(start + ((size - 1) * step)) : default, range.Drop(1).LastOrNone().Map(Big));
            }

            IEnumerable<BigInteger> Terms(BigInteger from, BigInteger to) => Enumerable.Range(0, (int)(to - from)).Select(i => start + ((from + i) * step));
        }, runs: 400);

        static BigInteger Big(T value) => BigInteger.CreateChecked(value);
    }

    /// <summary>Whole numbers, so that the exact sums fit a double.</summary>
    private static void CheckFloats<T>(T _)
        where T : IBinaryFloatingPointIeee754<T>
    {
        var limit = typeof(T) == typeof(Half) ? 1 << 11 : 1 << 24;
        Seeded.ForAll(Arb.From(Gen.Elements(1, 1, 3, -1, limit, limit - 1, -limit).NonEmptyListOf()), whole =>
        {
            var (stream, exact) = (whole.Select(T.CreateChecked).ToArray().AsStream(), whole.Sum(x => (long)x));
            var (sum, mean) = (T.CreateTruncating((double)exact), T.CreateTruncating((double)exact / whole.Count));
            Assert.Equal([sum, sum, sum], [stream.Sum(), stream.Filter(_ => true).Sum(), stream.Parallel(2).Reduce(Reductions.Sum<T>())]);
            Assert.Equal([mean, mean], [stream.Average(), stream.Reduce(Reductions.Average<T, T>())]);
        }, runs: 40);

        Seeded.ForAll(Arb.From(Gen.Zip(Gen.Choose(0, typeof(T) == typeof(Half) ? 14 : 60), Gen.Choose(0, 3))), test =>
        {
            var start = T.ScaleB(T.One, test.Item1);
            var stop = Enumerable.Range(0, test.Item2).Aggregate(start, (x, _) => T.Max(T.BitIncrement(x), x + T.One));
            var range = Source.Enumerate(start, stop);
            Assert.Equal((long)(double.CreateChecked(stop) - double.CreateChecked(start)) + 1, range.Size());
            Assert.Equal(stop, range.Last());
        });
    }

    private static string Outcome(Func<object> compute)
    {
        try
        {
            return $"{compute()}";
        }
        catch (OverflowException)
        {
            return nameof(OverflowException);
        }
    }
}
