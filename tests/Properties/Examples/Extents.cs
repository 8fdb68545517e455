using System.Numerics;
using static Streams.Tests.Check;

namespace Streams.Tests.Examples;

/// <summary>What a stream knows of its size. Stepping through any of these would never finish.</summary>
public class Extents
{
    private const long Huge = 1_000_000_000_000_000;

    [Fact]
    public void Seeking_passes_through_the_structural_operators()
    {
        var calls = 0;
        var big = Source.Enumerate(1L, Huge).Each(_ => calls++);
        var s = big.Concat(new List<long> { 7, 8 }).Drop(10).Reverse().ZipWith(Source.Enumerate(0L), (x, i) => (x, i)).Take(Huge - 20);
        Assert.Equal(Huge - 20, s.Size());
        Assert.Equal((23, Huge - 21), s.Last());
        Assert.Equal((Huge, 2), s.Get(2));
        Prints($"[(23, {Huge - 21})]", s.Drop(Huge - 21));
        Assert.Equal(3, calls);
    }

    [Fact]
    public void So_does_seeking_through_those_that_pair_repeat_and_splice()
    {
        var calls = 0;
        var (big, three) = (Source.Enumerate(1L, Huge).Each(_ => calls++), new List<long> { 7, 8, 9 });
        Ends((3 * Huge, Huge + 9, 1), big.Cross(three).Map(pair => pair.First + pair.Second));
        Ends((Huge / 10, Huge / 10, 1), big.Take(10_000_000).Cross().Map(pair => pair.First * pair.Second));
        Ends(((2 * Huge) - 1, Huge, 1), big.Intersperse(0));
        Ends((Huge - 1, (2 * Huge) - 1, 2), big.Pairwise().Map(pair => pair.First + pair.Second));
        Ends((Huge - 2, Huge - 2, 1), big.Sliding(3).Map(window => window.Head()));
        Ends((Huge + 3, Huge, 1), big.Interleave(three));
        Ends((Huge, 9, 0), three.ToArray().AsStream().Cycle().Drop(2).Take(Huge));
        Ends((Huge, (2 * Huge) - 1, 1), big.MapIndexed((x, i) => x + i));
        Ends((Huge, (2 * Huge) + 4, 1), big.ZipWithIndex(5).Map(pair => pair.Value + pair.Index));
        Ends((Huge - 1, Huge - 1, 1), big.SkipIndex(Huge - 1));
        Ends((Huge - 4, Huge, 1), big.DropSlice(1, 5));
        Ends((Huge + 3, 9, 0), big.InsertAll(Huge, three));
        Assert.Equal(8, three.AsStream().Cycle().Get(Huge));

        void Ends((long Size, long Last, int Calls) expected, IStream<long> s)
        {
            calls = 0;
            Assert.Equal(expected, (s.Size(), s.Last(), calls));
            Assert.Equal([expected.Last], s.Drop(expected.Size - 1).ToList());
        }
    }

    [Fact]
    public void A_chain_too_long_to_seek_still_skips_whole_links()
    {
        var s = Enumerable.Range(0, 200).Aggregate(Source.Empty<long>(), (all, _) => all.Concat(Source.Enumerate(1L, Huge)));
        Assert.Equal((200 * Huge, 6), (s.Size(), s.Get((199 * Huge) + 5)));
    }

    [Fact]
    public void Endless_streams_are_known_as_such()
    {
        var naturals = Source.Enumerate(1);
        IStream<int>[] endless =
        [
            Source.Repeat(1), Source.Iterate(1, x => x), naturals.Map(x => x).Drop(3).Tail(), Once(1).Concat(naturals), naturals.Add(naturals.Strict()),
            Source.Of(1).Cycle(), new List<int> { 1 }.AsStream().Cycle().Map(x => x), naturals.Memoize(), naturals.Decons().Tail,
            naturals.FlatMap(x => Source.Of(x)), naturals.Cross("a").Map(x => x.First), Once(1).Interleave(naturals),
        ];
        Assert.All(endless, s => Assert.Contains("Size", Assert.Throws<EndlessStreamException>(() => s.Size()).Message));
        Assert.EndsWith("19, 20, ...]", naturals.PrintString());
        Assert.Equal("[[1, 2, ...], [], ...]", Source.Of(naturals, [], []).PrintString(2));
    }

    [Fact]
    public void Numbers_that_do_not_fit_throw()
    {
        Assert.Equal(255, Source.Enumerate((byte)250).Get(5));
        Assert.Throws<OverflowException>(() => Source.Enumerate((byte)250).Take(7).ToList());
        Assert.Equal(sbyte.MinValue, Source.Progression((sbyte)127, (sbyte)-1).Get(255));
        Assert.Throws<OverflowException>(() => Source.Progression((sbyte)127, (sbyte)-1).Get(256));
        Assert.Throws<OverflowException>(() => Source.Enumerate(Int128.MaxValue).Second());
        Assert.Throws<OverflowException>(() => Source.Enumerate(long.MinValue, long.MaxValue).Size());
        Assert.Throws<OverflowException>(() => Source.Of(int.MaxValue, 1, -1).Sum());
        Assert.Throws<InvalidOperationException>(() => Source.Enumerate(1L, Huge).ToList());
        Assert.Equal(long.MaxValue, Source.Enumerate(1L, long.MaxValue).Last());
        Prints("[]", Once(1).Drop(long.MaxValue).Drop(long.MaxValue).Take(5));
        Assert.Equal(long.MaxValue, Source.Of(long.MaxValue, long.MaxValue).Average());
    }

    [Fact]
    public void Enumerate_takes_any_number()
    {
        Prints("[0, 0.25, 0.5]", Source.Enumerate(0, 0.6, 0.25));
        Prints("[1.0, 0.9, 0.8]", Source.Enumerate(1.0m, 0.8m, -0.1m));
        Prints("[1, 4, 7]", Source.Enumerate<BigInteger>(1, 9, 3));
        Assert.Equal((11, 1.0), (Source.Enumerate(0, 1, 0.1).Size(), Source.Enumerate(0, 1, 0.1).Last()));
        Assert.Equal(2, Source.Enumerate(decimal.MaxValue - 1, decimal.MaxValue).Size());
        Assert.Throws<EndlessStreamException>(() => Source.Enumerate(0, double.PositiveInfinity).Size());
    }

    [Fact]
    public void A_read_only_count_is_not_trusted() => Prints("[1, 1]", new EndlessCollection().AsStream().Take(2).Force());

    [Fact]
    public void A_list_that_changes_size_under_a_traversal_is_an_error()
    {
        List<int> list = [1, 2];
        Assert.Throws<InvalidOperationException>(() => list.AsStream().ForEach(list.Add));
        Assert.Throws<InvalidOperationException>(() => list.AsStream().Reverse().ForEach(list.Add));
        Assert.All(
            [list.AsStream().Interleave(Source.Enumerate(100)), Source.Enumerate(100).InsertAll(1, list)],
            endless => Assert.Throws<InvalidOperationException>(() => endless.Drop(1).Take(9).ForEach(list.Add)));
    }

    [Fact]
    public void Looking_at_a_stream_runs_nothing()
    {
        var s = Source.Of(1, 2).Policed(out var probe);
        Assert.Equal("Stream<Int32> (size unknown)", s.ToString());
        Assert.Equal("Stream<Int32> (size 1)", Source.Undefined<int>().ToString());
        Assert.False(s.PeekEmpty().HasValue);
        Assert.Equal(Maybe.Some(false), Source.Cons(1, s).PeekEmpty());
        Assert.Equal(Maybe.Some(true), s.Take(0).PeekEmpty());
        Assert.Empty(probe.Log);
    }

    [Fact]
    public void Bad_numbers_fail_at_the_call()
    {
        var s = ThenFails<int>();
        Action[] calls =
        [
            () => s.Take(-1), () => s.Drop(-1), () => s.Slice(-1, 1), () => s.Slice(2, 1), () => s.SkipIndex(-1), () => s.InsertBeforeIndex(0, -1),
            () => s.Get(-1), () => s.ContainsBeforeIndex(0, -1), () => s.PrintString(-1), () => Source.Of(1).Get(1),
            () => Source.Enumerate(1, 2, 0), () => Source.Enumerate(0, double.NaN), () => Source.Progression(0, double.NaN),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(call));
        Assert.Throws<ArgumentException>(() => Source.Recurrence<int>([], _ => 0));
        Assert.Throws<EmptySourceException>(() => Source.Of(1).Tail().Tail());
        Assert.Throws<EmptySourceException>(() => Source.Empty<int>().Init());
        Assert.Contains("FlatMap", Assert.Throws<InvalidOperationException>(() => Source.Of(1).FlatMap(_ => (int[])null).Size()).Message);
    }

    private sealed class EndlessCollection : IReadOnlyCollection<int>
    {
        public int Count => throw new NotSupportedException();

        public IEnumerator<int> GetEnumerator() => Source.Repeat(1).GetEnumerator();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
