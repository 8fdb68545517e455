using FsCheck;
using FsCheck.Fluent;
using Streams.Linq;

namespace Streams.Tests.Table;

/// <summary>What a stream claims of itself, and each shortcut that it offers, agrees with plain stepping.</summary>
public class ShortcutLaws
{
    private const int Horizon = 60;

    private static readonly Func<IStream<int>, IStream<int>, IStream<int>>[] Structural =
    [
        (s, _) => s.Map(Models.Grow), (s, _) => s.Take(4), (s, _) => s.Drop(2), (s, _) => s.Strict(), (s, _) => s.Memoize(),
        (s, _) => Models.RefusingLate(s.Tail), (s, o) => s.Concat(o), (s, o) => o.Concat(s), (s, o) => s.ZipWith(o, Models.Mix),
        (s, o) => s.Cross(o).Map(Models.Mix), (s, o) => s.FlatMap(x => o.Take(Math.Abs(x) % 3).Append(x)),
        (s, _) => Node.Of(s).Extent.IsFinite ? s.Reverse() : s, (s, _) => Node.Of(s).Extent.IsFinite ? s.Sort() : s,
        (s, _) => s.Intersperse(0), (s, _) => s.Pairwise().Map(Models.Mix), (s, _) => s.Sliding(3, 2).Map(Models.Digest), (s, o) => s.Interleave(o),
        (s, _) => s.Cycle(), (s, _) => s.Cross().Map(Models.Mix), (s, _) => s.SkipIndex(2), (s, _) => s.DropSlice(1, 4), (s, o) => s.InsertAll(3, o),
        (s, _) => s.Lag(2, 0, Models.Mix), (s, _) => s.Lead(3, 0, Models.Mix), (s, _) => s.Pad(5, 7), (s, _) => s.PadStart(6, 7), (s, _) => s.Chunk(2).Map(Models.Digest),
        (s, _) => s.TagFirstLast((x, first, last) => first == last ? x : -x), (s, _) => Node.Of(s).Extent.IsFinite ? s.OrderBy(x => x % 3) : s,
        (s, _) => Source.Combinations(s.Take(5), 2).Map(Models.Digest), (s, _) => Source.Permutations(s.Take(3)).Map(Models.Digest),
    ];

    private static readonly Gen<Func<IStream<int>>> Sources =
        from size in Gen.Choose(0, 20)
        let values = Enumerable.Range(1, size).ToArray()
        from source in Gen.Elements<Func<IStream<int>>>(
            values.AsStream, values.ToList().AsStream, values.Hidden().AsStream, () => Source.Enumerate(1, size), () => Source.Enumerate(1),
            () => Source.Iterate(1, x => x + 1), () => Source.Iterate(1, x => x + 1).TakeWhile(_ => true))
        select source;

    private static readonly Gen<Func<IStream<int>>> Pipelines =
        from source in Sources
        from stages in Gen.Choose(0, 4).SelectMany(depth => Gen.Zip(Gen.Elements(Structural), Sources).ArrayOf(depth))
        select (Func<IStream<int>>)(() => stages.Aggregate(source(), (s, stage) => stage.Item1(s, stage.Item2())));

    [Fact]
    public void Extents_and_seeking_tell_the_truth() => Seeded.ForAll(Arb.From(Pipelines), create =>
    {
        var (node, expected) = (Node.Of(create()), Stepped(create(), Horizon));
        if (expected is null)
        {
            return;
        }

        Assert.False(node.IsEndless && expected.Count < Horizon);
        Assert.True(node.KnownEmpty is null || node.KnownEmpty == (expected.Count == 0));
        Assert.True(!node.Extent.CanSeek || Math.Min(node.Length, Horizon) == expected.Count);
        Assert.All(Enumerable.Range(0, 6), i =>
        {
            Assert.Equal(i < expected.Count ? Maybe.Some(expected[i]) : default, node.GetOrNone(i));
            Assert.Equal(expected.Skip(i).Take(2), node.Delayed().Slice(i, i + 2).Undelayed().ToList());
        });
    }, runs: 1500);

    [Fact]
    public void Any_mix_of_moves_agrees_with_stepping() => Seeded.ForAll(Arb.From(Gen.Zip(Pipelines, Gen.Choose(0, 7).ArrayOf(10))), test =>
    {
        if (Stepped(test.Item1(), Horizon) is not { } expected)
        {
            return;
        }

        using var input = Node.Of(test.Item1()).Open();
        var at = 0;
        foreach (var move in test.Item2)
        {
            var next = at < expected.Count ? Maybe.Some(expected[at]) : default;
            switch (move)
            {
                case < 5:
                    Assert.Equal(Math.Min(move, expected.Count - at), input.Skip(move));
                    break;
                case 5:
                    Assert.Equal(next.HasValue, input.HasNext());
                    continue;
                case 6:
                    Assert.Equal(next, input.Next(out var value) ? Maybe.Some(value) : default);
                    break;
                default:
                    Assert.Equal(next, input.TryAdvance() ? Maybe.Some(input.Current) : default);
                    break;
            }

            at = Math.Min(expected.Count, at + (move < 5 ? move : 1));
        }
    }, runs: 2000);

    /// <summary>Where positions share an element, each way of reading them computes just what stepping over a hidden source does.</summary>
    [Fact]
    public void Seeking_computes_each_element_once_and_no_other() => Seeded.ForAll(
        Arb.From(Seeded.Triples(Gen.Choose(1, 3).SelectMany(depth => Gen.Elements(Structural).ArrayOf(depth)), Gen.Choose(0, 9), Gen.Choose(0, 12))), test =>
    {
        var (stages, size, start) = test;
        Assert.All<Func<IStream<int>, IStream<int>>>(
            [s => s.Take(Horizon), s => s.Drop(start).Take(7), s => s.Take(Horizon).Reverse(), s => s.Take(Horizon).TakeEvery(3)],
            read => Assert.Equal(Computed(read, s => s.Opaque()), Computed(read, s => s)));

        string Computed(Func<IStream<int>, IStream<int>> read, Func<IStream<int>, IStream<int>> hide)
        {
            var computed = new List<int>();
            var stream = stages.Index().Aggregate(Noted(0), (s, stage) => stage.Item(s, Noted(100 * (stage.Index + 1))));
            var values = Stepped(read(stream), Horizon);
            return values is null ? "refused" : $"{string.Join(' ', values)}; {string.Join(' ', computed.Order())}";

            IStream<int> Noted(int from) => hide(Source.Enumerate(from).Take(size).Each(computed.Add)).Finite();
        }
    }, runs: 1500);

    [Fact]
    public void Combined_extents_are_as_exact_as_is_free()
    {
        var (exact, finite, unknown, endless) = (Source.Of(1), Source.Of(1).Strict(), Source.Defer(() => Source.Of(1)), Source.Repeat(1));
        Assert.Equal(
            ["size unknown", "finite", "finite", "size unknown", "endless", "endless", "finite", "size unknown", "size unknown"],
            new object[]
            {
                finite.Concat(unknown), finite.Concat(exact), finite.Zip(unknown), endless.Zip(unknown), endless.Zip(endless.Strict()),
                exact.Cross(endless), Source.Empty<int>().Cross(endless), endless.Cross(Source.Empty<int>()), finite.Cross(endless),
            }.Select(stream => stream.ToString()!.Split('(', ')')[1]));
    }

    /// <summary>The first elements; null if a Tail refuses among them.</summary>
    private static List<int> Stepped(IStream<int> stream, int limit)
    {
        using var thriter = stream.GetThriter();
        var values = new List<int>();
        try
        {
            while (values.Count < limit && thriter.HasNext())
            {
                values.Add(thriter.DelayedNext().Value);
            }

            return values;
        }
        catch (EmptySourceException)
        {
            return null;
        }
    }
}
