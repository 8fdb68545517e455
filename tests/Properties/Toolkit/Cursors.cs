using FsCheck;
using FsCheck.Fluent;
using static Streams.Tests.Check;

namespace Streams.Tests.Toolkit;

public class Cursors
{
    // An endless stream is modelled by more elements than the moves can reach.
    private const int Horizon = 2000;

    private static readonly Dictionary<string, (Func<int[], Cursor<int>> Open, Func<int[], IEnumerable<int>> Model)> Shapes = new()
    {
        ["array"] = (xs => xs.AsStream().ToCursor(), xs => xs),
        ["list"] = (xs => xs.ToList().AsStream().ToCursor(), xs => xs),
        ["one-shot"] = (xs => Once(xs).ToCursor(), xs => xs),
        ["mapped"] = (xs => xs.AsStream().Map(x => x + 1).ToCursor(), xs => xs.Select(x => x + 1)),
        ["filtered"] = (xs => xs.AsStream().Filter(x => x > 2).ToCursor(), xs => xs.Where(x => x > 2)),
        ["reversed"] = (xs => xs.AsStream().Reverse().ToCursor(), Enumerable.Reverse),
        ["concatenated"] = (xs => xs.AsStream().Concat(xs).ToCursor(), xs => xs.Concat(xs)),
        ["all at once"] = (xs => Once(xs).Filter(x => x > 2).Reverse().Concat(xs).Map(x => -x).ToCursor(),
            xs => xs.Where(x => x > 2).Reverse().Concat(xs).Select(x => -x)),
        ["derived"] = (xs => new ArrayCursor(xs), xs => xs),
        ["endless"] = (xs => xs.AsStream().Concat(Source.Enumerate(0)).ToCursor(), xs => xs.Concat(Enumerable.Range(0, Horizon))),
        ["endless, filtered"] = (xs => xs.AsStream().Concat(Source.Enumerate(0)).Filter(x => x != 2).ToCursor(),
            xs => xs.Concat(Enumerable.Range(0, Horizon)).Where(x => x != 2)),
    };

    private enum Move { Forward, Backward, ToBegin, ToEnd, Jump, Preview, ForwardUntil, BackwardUntil, Look }

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_cursor_agrees_with_a_list_and_an_index(string shape)
    {
        var moves = Gen.Zip(Gen.Elements([Move.Forward, Move.Forward, .. Enum.GetValues<Move>()]), Gen.Choose(0, 20)).ArrayOf(40);
        Seeded.ForAll(Gen.Zip(Gen.Choose(0, 9).ArrayOf(), moves).ToArbitrary(), test =>
        {
            using var cursor = Shapes[shape].Open(test.Item1);
            var model = new Model([.. Shapes[shape].Model(test.Item1)], endless: shape.StartsWith("endless", StringComparison.Ordinal));
            Assert.Equal(
                test.Item2.Select(move => (model.Do(move.Item1, move.Item2), (long)model.Index)).ToList(),
                test.Item2.Select(move => (Do(cursor, move.Item1, move.Item2), cursor.Position)).ToList());
        });
    }

    [Fact]
    public void Over_a_billion_elements_it_goes_to_the_end_and_back_a_step_at_once()
    {
        var (calls, before) = (0, GC.GetAllocatedBytesForCurrentThread());
        using var cursor = Source.Enumerate(1, 1_000_000_000).Each(_ => calls++).ToCursor();
        cursor.SetToEnd();
        Assert.Equal((1_000_000_000, 999_999_999L, 1), (cursor.Backward(), cursor.Position, calls));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Looking_and_then_moving_computes_an_element_once_and_jumping_computes_none(bool canSeek)
    {
        var computed = new List<int>();
        using var cursor = (canSeek ? Source.Enumerate(0, 9) : Source.Enumerate(0, 9).Opaque()).Each(computed.Add).ToCursor();
        cursor.Position = 5;
        Assert.Equal((Maybe.Some(4), Maybe.Some(5)), cursor.CurrentEdge);
        Assert.Equal(4, cursor.Preview(4).Size());
        Assert.Equal((5, 5, 4), (cursor.Forward(), cursor.Backward(), cursor.Backward()));
        cursor.SetToEnd();
        Assert.Equal([4, 5], computed);
    }

    [Fact]
    public void It_passes_an_element_that_throws_and_never_takes_a_failed_spine_for_the_end()
    {
        using var cursor = Source.Undefined<int>().Concat(ThenFails(7)).ToCursor();
        Assert.Throws<UndefinedElementException>(() => cursor.Forward());
        Assert.Equal(7, cursor.Forward());
        Assert.Throws<IOException>(() => cursor.AtEnd);
        Assert.Throws<IOException>(cursor.SetToEnd);
        Assert.Equal(7, cursor.Backward());
    }

    [Fact]
    public void It_reads_only_as_far_as_it_goes_and_closes_once()
    {
        var cursor = Source.Enumerate(1).Policed(out var probe).ToCursor();
        Assert.Equal(0, probe.Opened);
        var ahead = cursor.Preview(2);
        cursor.Forward();
        Assert.Equal((2, 0), (probe.Reached, probe.Closed));
        cursor.Dispose();
        cursor.Dispose();
        ClosedOnce(probe);
        Prints("[1, 2]", ahead);
        Assert.Throws<ObjectDisposedException>(() => cursor.Forward());
        Assert.Throws<ObjectDisposedException>(() => cursor.Backward());
    }

    [Fact]
    public void The_end_closes_the_source_unless_an_unforced_element_may_need_it()
    {
        using var read = Source.Of(1, 2).Policed(out var probe).Map(x => x).ToCursor();
        read.MoveForwardUntil(x => x < 0);
        ClosedOnce(probe);

        using var skipped = Source.Using(() => new StringReader("a"), reader => Source.Delay(reader.ReadToEnd)).ToCursor();
        skipped.SetToEnd();
        Assert.Equal("a", skipped.Backward());
    }

    [Fact]
    public void Misuse_is_refused()
    {
        List<int> list = [1];
        var cursor = list.AsStream().ToCursor();
        Assert.Throws<NoSuchElementException>(() => cursor.Position = -1);
        Assert.Throws<ArgumentOutOfRangeException>("count", () => cursor.Preview(-1));
        Assert.Throws<ArgumentNullException>("predicate", () => cursor.MoveBackwardUntil(null));
        list.Add(2);
        Assert.Contains("changed size", Assert.Throws<InvalidOperationException>(() => cursor.Forward()).Message);
        cursor.Dispose();
        Assert.Throws<ObjectDisposedException>(() => cursor.Peek);
    }

    private static object Do(Cursor<int> cursor, Move move, int n)
    {
        try
        {
            return move switch
            {
                Move.Forward => cursor.Forward(),
                Move.Backward => cursor.Backward(),
                Move.ToBegin => Run(cursor.SetToBegin),
                Move.ToEnd => Run(cursor.SetToEnd),
                Move.Jump => Run(() => cursor.Position = n),
                Move.Preview => cursor.Preview(n).JoinStrings(","),
                Move.ForwardUntil => cursor.MoveForwardUntil(x => x % 7 == n % 7),
                Move.BackwardUntil => cursor.MoveBackwardUntil(x => x % 7 == n % 7),
                _ => (cursor.AtBeginning, cursor.AtEnd, cursor.Current, cursor.Peek, cursor.CurrentEdge),
            };
        }
        catch (InvalidOperationException error)
        {
            return error.GetType();
        }

        static object Run(Action action)
        {
            action();
            return null;
        }
    }

    private sealed class Model(List<int> list, bool endless)
    {
        public int Index { get; private set; }

        public object Do(Move move, int n) => move switch
        {
            Move.Forward => Index < list.Count ? list[Index++] : typeof(NoSuchElementException),
            Move.Backward => Index > 0 ? list[--Index] : typeof(NoSuchElementException),
            Move.ToBegin => GoTo(0, null),
            Move.ToEnd => endless ? typeof(EndlessStreamException) : GoTo(list.Count, null),
            Move.Jump => n <= list.Count ? GoTo(n, null) : typeof(NoSuchElementException),
            Move.Preview => string.Join(",", list.Skip(Index).Take(n)),
            Move.ForwardUntil => list.FindIndex(Index, x => x % 7 == n % 7) is var i ? GoTo(i < 0 ? list.Count : i + 1, At(i)) : null,
            Move.BackwardUntil => list[..Index].FindLastIndex(x => x % 7 == n % 7) is var i ? GoTo(Math.Max(i, 0), At(i)) : null,
            _ => (Index == 0, Index == list.Count, At(Index - 1), At(Index), (At(Index - 1), At(Index))),
        };

        private Maybe<int> At(int i) => i >= 0 && i < list.Count ? Maybe.Some(list[i]) : default;

        private object GoTo(int index, object result)
        {
            Index = index;
            return result;
        }
    }

    private sealed class ArrayCursor(int[] items) : Cursor<int>
    {
        protected override long CountUpTo(long limit) => Math.Min(limit, items.Length);

        protected override Thunk<int> DelayedAt(long index) => Thunk.Of(items[index]);
    }
}
