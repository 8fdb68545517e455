using FsCheck;
using FsCheck.Fluent;

namespace Streams.Tests.Toolkit;

public class Reducers
{
    [Fact]
    public void Aggregates_infer_over_an_anonymous_type()
    {
        var orders = Source.Of(new { City = "Oslo", Total = 1.5m, Age = 30 }, new { City = "Rome", Total = 4m, Age = 20 }, new { City = "Oslo", Total = 2m, Age = 35 });
        var byCity = orders.GroupOn(o => o.City, r => r.Combine(r.Count(), r.SumOf(o => o.Total), r.AverageOf(o => o.Age), (n, sum, age) => new { n, sum, age }));
        Assert.Equal(new { n = 2L, sum = 3.5m, age = 32.5 }, byCity["Oslo"]);
        Assert.Equal(2.5m, orders.Reduce(r => r.AverageOf(o => o.Total)));
        Assert.Equal(4m, orders.Parallel(2).GroupOn(o => o.City, r => r.MaxOf(o => o.Total))["Rome"]);
    }

    [Fact]
    public void A_reducer_has_what_Reductions_has()
    {
        var offered = typeof(Reducer<>).GetMethods().Concat(typeof(NumberReducer).GetMethods()).Select(method => method.Name);

        // And is an extension of every reduction.
        Assert.Equal([nameof(Reductions.And)], typeof(Reductions).GetMethods().Select(method => method.Name).Except(offered));
    }

    [Fact]
    public void Each_agrees_with_LINQ_however_its_states_are_merged() =>
        Seeded.ForAll(Arb.From(Seeded.Triples(Gen.Choose(-20, 20).NonEmptyListOf(), Gen.Choose(0, 100), Gen.Choose(0, 5))), test =>
        {
            var (xs, cut, top) = test;
            Merges((xs.Count, xs.Sum()), r => r.Combine(r.Count(), r.Sum(), (n, sum) => ((int)n, sum)));
            Merges((xs.Average(), xs.Min(), xs.Max()), r => r.Combine(r.Average(), r.Min(), r.Max(), ValueTuple.Create));
            Merges(
                (xs.Min(Math.Abs), xs.Max(Math.Abs), xs.MinBy(Math.Abs), xs.MaxBy(Math.Abs)),
                r => r.Combine(r.MinOf(Math.Abs), r.MaxOf(Math.Abs), r.MinOn(Math.Abs), r.MaxOn(Math.Abs), ValueTuple.Create));
            Merges(
                (xs.Average(x => x * x), xs.Average(x => x / 4m), xs.Sum(x => 2L * x), xs.Count, string.Concat(xs)),
                r => r.Combine(
                    r.AverageOf(x => x * x), r.AverageOf(x => x / 4m), r.SumOf(x => 2L * x), r.From(0, (n, _) => n + 1, (a, b) => a + b),
                    r.ToList().Then(all => string.Concat(all)), ValueTuple.Create));
            Merges("1 2 3 4 5 6", r => r.Combine(Just(r, 1), Just(r, 2), Just(r, 3), Just(r, 4), Just(r, 5), Just(r, 6), (a, b, c, d, e, f) => $"{a} {b} {c} {d} {e} {f}"));
            Merges(xs.OrderByDescending(Math.Abs).Take(top).ToList(), r => r.TopOn(top, Math.Abs));

            static Reduction<int, int> Just(Reducer<int> r, int value) => r.Count().Then(_ => value);

            void Merges<TResult>(TResult expected, Func<Reducer<int>, Reduction<int, TResult>> make)
            {
                var reduction = Reducer<int>.Build(make);
                var (first, second) = (reduction.Start(), reduction.Start());
                xs.Take(cut).ToList().ForEach(first.Add);
                xs.Skip(cut).ToList().ForEach(second.Add);
                first.Merge(second);
                Assert.True(reduction.CanMerge);
                Assert.Equal(expected, first.Result());
                Assert.Equal(expected, xs.AsStream().Reduce(make));
            }
        }, runs: 300);

    [Fact]
    public void A_flow_shares_out_a_combination_only_if_every_part_merges()
    {
        var flow = Source.Enumerate(1L, 100_000).Parallel(2);
        Assert.Equal((5_000_050_000, 99_999), flow.Reduce(r => r.Combine(r.Sum(), r.TopOn(2, x => x), (sum, top) => (sum, top[1]))));
        Assert.Equal(100_000, flow.Reduce(r => r.Combine(r.Count(), r.From(0L, (_, x) => x), (_, last) => last)));
    }

    [Fact]
    public void TopOn_computes_each_key_once_and_holds_few_elements()
    {
        var (calls, before) = (0, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal([999, 1999], Source.Enumerate(0, 199_999).Reduce(r => r.TopOn(2, x => calls++ % 1000)));
        Assert.Equal(200_000, calls);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void Errors_name_the_reduction()
    {
        var none = Source.Empty<int>();
        Assert.StartsWith("AverageOf", Assert.Throws<EmptySourceException>(() => none.Reduce(r => r.AverageOf(x => x))).Message);
        Assert.StartsWith("MinOf", Assert.Throws<EmptySourceException>(() => none.Reduce(r => r.MinOf(x => x))).Message);
        Assert.Throws<ArgumentException>("reduction", () => none.Reduce<int, int>(_ => null));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => none.Reduce(r => r.TopOn(-1, x => x)));
    }

    [Fact]
    public void Recover_can_choose_among_exceptions_of_one_type()
    {
        var names = Source.Of("a", "b").Map<string, string>(name => throw new ArgumentException(null, name));
        var recovered = names.Recover((ArgumentException error) => error.ParamName, when: error => error.ParamName == "a");
        Assert.Equal("a", recovered.Head());
        Assert.Throws<ArgumentException>("b", () => recovered.Last());
    }

    [Fact]
    public void A_Maybe_matches_chains_and_filters()
    {
        var (some, none, seen) = (Maybe.Some<string>(null), Maybe.None<string>(), "");
        Assert.Equal(("some", "none"), (some.Match(_ => "some", () => "none"), none.Match(_ => "some", () => "none")));
        Assert.Equal([Maybe.Some(1), default, default], [some.FlatMap(_ => Maybe.Some(1)), some.FlatMap(_ => Maybe.None<int>()), none.FlatMap(_ => Maybe.Some(1))]);
        Assert.Equal([some, none, none], [some.Filter(x => x is null), some.Filter(x => x is not null), none.Filter(_ => true)]);
        Array.ForEach([some, none], maybe => maybe.Match(_ => { seen += "s"; }, () => { seen += "n"; }));
        Assert.Equal("sn", seen);
    }
}
