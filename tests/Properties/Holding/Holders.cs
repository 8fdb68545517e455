using static Streams.Tests.Check;
using static Streams.Tests.Program;

namespace Streams.Tests.Holding;

/// <summary>Operators that hold positions keep plain values, and pay for a thunk only where an element is unforced.</summary>
public class Holders
{
    private const int Many = 100_000;

    public static TheoryData<string> Names => [.. Operators.Keys];

    private static Dictionary<string, Func<IStream<int>, long>> Operators { get; } = new()
    {
        ["Reverse"] = s => s.Reverse().CountOf(x => x > 0),
        ["Reverse of a Map"] = s => s.Map(x => x + 1).Reverse().CountOf(x => x > 0),
        ["TakeLast"] = s => s.TakeLast(Many).CountOf(x => x > 0),
        ["TakeLast of a Map"] = s => s.Map(x => x + 1).TakeLast(Many).CountOf(x => x > 0),
        ["Shuffle"] = s => s.Shuffle().CountOf(x => x > 0),
        ["Chunk"] = s => s.Chunk(100).Map(group => group.Size()).Sum(),
        ["Sliding"] = s => s.Sliding(200, 100).Map(window => window.Size() / 2).Sum() + 100,
        ["Memoize"] = s => s.Memoize().CountOf(x => x > 0),
    };

    // A thunk's cell is 56 bytes or more, and even a place for one in an array is 16.
    [Theory]
    [MemberData(nameof(Names))]
    public void Plain_values_take_little_more_than_their_own_size(string name)
    {
        // An inner stream may turn out to lend its rows, so a Map after one holds thunks.
        var unsized = name.EndsWith("Map", StringComparison.Ordinal)
            ? Enumerable.Range(1, Many).Where(x => x > 0).AsStream()
            : Source.Of(1).FlatMap(_ => Source.Enumerate(1, Many));
        IStream<int>[] sources = [Source.Enumerate(1, Many).Strict(), unsized];
        Assert.All(sources, source =>
        {
            Operators[name](source);
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(Many, Operators[name](source));
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 14 * Many);
        });
    }

    [Fact]
    public void An_unforced_element_among_plain_ones_stays_unforced()
    {
        var mixed = Source.Enumerate(1, 40).AppendUndefined().Concat(Source.Enumerate(42, 80)).Opaque();
        Assert.Equal((80, 40), (mixed.Reverse().Head(), mixed.Reverse().Get(40)));
        Assert.Equal((38, 42), (mixed.TakeLast(43).Head(), mixed.TakeLast(43).Get(4)));
        Assert.Equal(80, mixed.Shuffle().Size());
        Assert.Throws<UndefinedElementException>(() => mixed.TakeLast(43).Get(3));
    }

    [Fact]
    public void A_Map_that_changes_places_with_a_holder_still_finds_its_source_open()
    {
        var rows = Source.Using(() => new MemoryStream([7]), file => Source.Of(file, file)).Strict().Map(file => file.Length);
        Assert.All([rows.Reverse(), rows.TakeLast(2), rows.Shuffle()], held => Assert.Equal([1, 1], held.ToList()));
    }

    [Law]
    public void A_memoized_stream_finds_each_position_from_anywhere(ushort size, ushort read, ushort drop, ushort index)
    {
        Finds(x => x);
        Finds(x => $"{x}");

        void Finds<T>(Func<int, T> element)
        {
            var (count, at) = (size * 40, (drop * 20) + (index * 20));
            var cached = Source.Enumerate(0, count - 1).Map(element).Memoize();
            cached.Take(read * 40).Size();
            Assert.Equal(at < count ? Maybe.Some(element(at)) : default, cached.Drop(drop * 20).GetOrNone(index * 20));
            Assert.Equal(at < count ? Maybe.Some(element(at)) : default, cached.Map(x => x).GetOrNone(at));
        }
    }

    // Walking the blocks would take three million times 125,000 steps, and so pass the limit on a child process.
    [Fact]
    public void Get_on_a_filled_Memoize_does_not_walk_to_its_position() => Isolated(ManyGets, heapMegabytes: 256);

    [Law]
    public void A_seeded_Shuffle_keeps_its_order_and_its_draws_under_Take(int seed, byte size, byte take)
    {
        int[] expected = [.. Enumerable.Range(0, 10 * size)];
        var (theirs, ours) = (new Random(seed), new Random(seed));
        theirs.Shuffle(expected);
        Assert.Equal(expected.Take(take + 1), Source.Enumerate(0, (10 * size) - 1).Map(x => x).Shuffle(ours).Take(take + 1).ToList());
        Assert.Equal(theirs.Next(), ours.Next());
    }

    [Fact]
    public void Shuffle_then_Take_needs_memory_for_what_it_takes() => Isolated(FewOfMany, heapMegabytes: 16);

    private static void ManyGets()
    {
        const int Size = 4_000_000;
        var cached = Source.Repeat("x").Take(Size - 1).Append("last").Memoize();
        Assert.Equal(Size, cached.Size());
        Assert.Equal(3_000_000, Source.Enumerate(1, 3_000_000).CountOf(_ => cached.Get(Size - 1) == "last"));
    }

    private static void FewOfMany()
    {
        Assert.Equal(5, Source.Enumerate(1, 20_000_000).Shuffle(new Random(1)).Take(5).ToSet().Count);
        Assert.Equal(5, Source.Enumerate(1L, 1_000_000_000_000).Map(x => -x).Shuffle().Drop(2).Take(5).ToSet().Count);
    }
}
