using System.Runtime.CompilerServices;
using static Streams.Tests.Check;

namespace Streams.Tests.Toolkit;

/// <summary>What windows, groups and slices compute, keep and cost.</summary>
public class Windows
{
    [Fact]
    public void The_published_results_hold()
    {
        var letters = Source.Enumerate('a', 'g');
        Prints("[abc, bcd, cde, def, efg]", letters.Sliding(3).Map(window => window.JoinStrings("")));
        Prints("[abcd, cdef, efg]", letters.Sliding(4, 2).Map(window => window.JoinStrings("")));
        Prints("[]", Source.Empty<int>().Sliding(2));
        Prints("[5, 4, 3, 2, 1, 10, 9, 8, 7, 6, 15, 14, 13, 12, 11]", Source.Enumerate(1, 15).ReverseChunks(5));
        Prints("[(1, Some(2)), (2, Some(3)), (3, Some(4)), (4, Some(5)), (5, None)]", Source.Enumerate(1, 5).ZipNext());
        Assert.Equal(3, Source.Of(1, 2).Concat([3, 4]).Opaque().Get(2));

        var ages = Source.Enumerate(1, 80)
            .Classify(x => x <= 12, x => x is >= 13 and <= 19, x => x < 30, x => x is >= 30 and <= 40, x => x < 50, x => x < 65);
        Prints("[12, 7, 10, 11, 9, 15, 16]", ages.Map(group => group.Size()));
    }

    [Fact]
    public void Classify_keeps_empty_groups_and_adds_leftovers_only_if_there_are_some()
    {
        Prints("[[], [1, 2]]", Source.Of(1, 2).Classify(x => x < 0, x => x > 0));
        Prints("[[1, 2]]", Source.Of(1, 2).Classify());
        Prints("[[]]", Source.Empty<int>().Classify(x => x < 0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Only_the_elements_that_are_read_are_computed_and_each_once(bool canSeek)
    {
        var calls = 0;
        var costly = (canSeek ? Source.Enumerate(1, 1000) : Source.Enumerate(1, 1000).Opaque()).Each(_ => calls++);
        Assert.Equal(10, Calls(costly.Chunk(100).Map(chunk => chunk.Head())));
        Assert.Equal(1000, Calls(costly.Chunk(100).Map(chunk => chunk.Max() - chunk.Min())));
        Assert.Equal(1000, Calls(costly.Sliding(100).Reverse().Map(window => window.Sum())));
        Assert.Equal(2, Calls(costly.Pairwise().Slice(500, 501).Map(pair => pair.First)));
        Assert.Equal(1, Calls(costly.ZipLongest([1], 0, 0).TakeLast(1).Map(pair => pair.First)));

        int Calls(IStream<int> stream)
        {
            calls = 0;
            stream.Sum();
            return calls;
        }
    }

    [Fact]
    public void A_group_does_not_change_when_its_source_does()
    {
        var (array, list) = (new[] { 1, 2, 3 }, new List<int> { 1, 2, 3 });
        IStream<int>[] sources = [array.AsStream(), array.AsStream().Map(x => x), list.AsStream(), list.AsStream().Map(x => x)];
        var groups = sources.Select(s => s.Chunk(2).Concat(s.Sliding(2)).Force()).ToList();
        Array.Clear(array);
        list.Clear();
        Assert.All(groups, held => Prints("[[1, 2], [3], [1, 2], [2, 3]]", held));
    }

    [Fact]
    public void A_list_is_measured_at_each_traversal_and_may_not_change_during_one()
    {
        List<int> list = [1, 2, 3];
        var (last, most, chunks) = (list.AsStream().TakeLast(2), list.AsStream().DropLast(2), list.AsStream().Chunk(3));
        list.Add(4);
        Prints("[3, 4]", last);
        Prints("[1, 2]", most);
        Prints("[[1, 2, 3], [4]]", chunks);
        Assert.Contains("changed size", Assert.Throws<InvalidOperationException>(() => last.ForEach(list.Add)).Message);
    }

    [Fact]
    public void Seeking_survives_where_it_is_free()
    {
        const long Last = 999_999_999_999_999;
        var (huge, endless) = (Source.Enumerate(0, Last).Map(x => x), Source.Enumerate(0L));
        Prints($"[{Last - 1}, {Last}]", huge.TakeLast(2));
        Prints($"[{Last - 1}, {Last}]", huge.Chunk(2).Last());
        Assert.Equal(Last - 5, huge.DropLast(5).Last());
        Assert.Equal(Last - 9, huge.TakeEvery(10).Last());
        Assert.Equal(Last - 9, huge.ReverseChunks(10).Last());
        Assert.Equal((Last, Last + 1), huge.ZipWithIndex(1).Last());
        Assert.Equal((Last, -1), huge.ZipLongest(Source.Of(1), 0, -1).Last());
        Assert.Equal(Last, huge.Cast<object>().Recover(_ => 0).DefaultIfEmpty(0).Last());
        Assert.Equal(3 * Last, endless.TakeEvery(3).Get(Last));
        Assert.Equal(3 * Last, endless.DropLast(1).Chunk(3).Get(Last).Head());
        Prints("[0, 3, 6]", endless.Opaque().TakeEvery(3).Take(3));
    }

    [Fact]
    public void The_last_group_is_read_before_the_resource_behind_it_is_closed()
    {
        var read = Source.Using(() => new StringReader("abc"), reader => Source.Enumerate(1, 3).Map(_ => (char)reader.Read()));
        Prints("[[a, b], [c]]", read.Chunk(2));
        Prints("[(a, Some(b)), (b, Some(c)), (c, None)]", read.ZipNext());
        Prints("[a]", read.TakeLast(1));
        Assert.Equal('a', read.OnLast((_, _) => { }).Last());
    }

    [Fact]
    public void A_step_of_Sliding_allocates_the_same_whatever_the_window()
    {
        // Every copy of a window goes to a new array, so the bytes allocated bound the elements moved.
        const int Steps = 200_000;
        Assert.All([2, 100, 50_000], size =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var windows = Source.Enumerate(1, Steps + size - 1).Sliding(size);
            Assert.Equal(Steps, windows.CountOf(window => window.Last() - window.Head() == size - 1));
            Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Steps, 0, 100);
        });
    }

    [Fact]
    public void Memory_follows_the_data_and_not_the_size_asked_for() => Program.Isolated(LargestSizes, heapMegabytes: 32);

    [Fact]
    public void A_window_lets_go_of_what_has_slid_past()
    {
        using var windows = Source.Enumerate(0).Map(_ => new object()).Sliding(3).GetThriter();
        var first = HeadOfNext(windows);
        for (var i = 0; i < 100; i++)
        {
            windows.AdvanceNext();
        }

        Assert.True(IsCollected(first));

        [MethodImpl(MethodImplOptions.NoInlining)]
        static WeakReference HeadOfNext(Thriter<IStream<object>> windows) => new(windows.DelayedNext().Value.Head());
    }

    [Fact]
    public void A_bad_size_is_refused_at_the_call()
    {
        IStream<int> s = [1];
        Assert.All<(string Name, Action Call)>(
            [
                ("size", () => s.Chunk(0)),
                ("size", () => s.Sliding(-1)),
                ("step", () => s.Sliding(1, 0)),
                ("size", () => s.ReverseChunks(0)),
                ("step", () => s.TakeEvery(0)),
                ("count", () => s.TakeLast(-1)),
                ("count", () => s.DropLast(-1)),
                ("begin", () => s.DropSlice(-1, 0)),
                ("end", () => s.DropSlice(2, 1)),
                ("index", () => s.InsertAll(-1, s)),
                ("period", () => s.OnEvery(TimeSpan.Zero, (_, _) => { })),
            ],
            test => Assert.Equal(test.Name, Assert.Throws<ArgumentOutOfRangeException>(test.Call).ParamName));
        Assert.Contains("predicate 1", Assert.Throws<ArgumentException>(() => s.Classify(x => x > 0, null)).Message);
        Assert.StartsWith("DropIn ", Assert.Throws<EndlessStreamException>(() => s.DropIn(Source.Repeat(1))).Message);
    }

    private static void LargestSizes()
    {
        foreach (var three in new[] { Source.Of(1, 2, 3), Source.Enumerate(1, 3), Source.Of(1, 2, 3).Opaque().Map(x => x) })
        {
            Prints("[[1, 2, 3]]", three.Chunk(int.MaxValue));
            Prints("[[1, 2, 3]]", three.Sliding(int.MaxValue));
            Prints("[3, 2, 1]", three.ReverseChunks(int.MaxValue));
            Prints("[1, 2, 3]", three.TakeLast(long.MaxValue));
            Prints("[]", three.DropLast(long.MaxValue));
            using var cursor = three.ToCursor();
            Prints("[1, 2, 3]", cursor.Preview(int.MaxValue));
        }

        var calls = 0;
        var wide = Source.Enumerate(0L).Each(_ => calls++).Chunk(int.MaxValue).Second();
        Assert.Equal((int.MaxValue, (2L * int.MaxValue) - 1, (2L * int.MaxValue) - 1), (wide.Head(), wide.Last(), wide.Last()));
        Assert.Equal(2, calls);

        // Each element is 1 kB, so keeping them all would take 200 MB.
        var many = Source.Enumerate(1, 200_000).Map(_ => new byte[1000]).Strict();
        Assert.Equal(200_000 - 99, many.Sliding(100).Size());
        Assert.Equal(2000, many.Chunk(100).Size());
        Assert.Equal(100, many.DropLast(100).ZipNext().TakeLast(100).Size());
    }
}
