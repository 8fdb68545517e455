using static Streams.Tests.Table.Models;

namespace Streams.Tests;

/// <summary>Equations between operators. Each is checked over a source that can seek and over one that cannot.</summary>
public class Algebra
{
    [Law]
    public void Map_keeps_identity(int[] xs, bool seeks) => Same(Of(xs, seeks), Of(xs, seeks).Map(x => x));

    [Law]
    public void Maps_fuse(int[] xs, bool seeks, Func<int, int> f, Func<int, int> g) => Same(Of(xs, seeks).Map(x => g(f(x))), Of(xs, seeks).Map(f).Map(g));

    [Law]
    public void Filters_fuse(int[] xs, bool seeks, Func<int, bool> p, Func<int, bool> q) =>
        Same(Of(xs, seeks).Filter(x => p(x) && q(x)), Of(xs, seeks).Filter(p).Filter(q));

    [Law]
    public void Take_and_drop_make_the_whole(int[] xs, bool seeks, byte n) => Same(xs, Of(xs, seeks).Take(n % 32).Concat(Of(xs, seeks).Drop(n % 32)));

    [Law]
    public void Two_takes_take_the_lesser(int[] xs, bool seeks, byte m, byte n) => Same(Of(xs, seeks).Take(Math.Min(m, n)), Of(xs, seeks).Take(m).Take(n));

    [Law]
    public void Two_drops_drop_the_sum(int[] xs, bool seeks, byte m, byte n) => Same(xs.Skip((m % 9) + (n % 9)), Of(xs, seeks).Drop(m % 9).Drop(n % 9));

    [Law]
    public void A_zip_is_as_long_as_the_shorter(int[] xs, int[] ys, bool left, bool right) =>
        Assert.Equal(Math.Min(xs.Length, ys.Length), Of(xs, left).Zip(Of(ys, right)).Size());

    [Law]
    public void A_cross_is_as_long_as_the_product(int[] xs, int[] ys, bool seeks)
    {
        Assert.Equal(xs.Length * ys.Length, Of(xs, seeks).Cross(ys).Size());
        Assert.Equal(Of(xs, seeks).Cross(ys).Sort(), Of(xs, seeks).CrossDiagonal(ys).Sort());
    }

    [Law]
    public void FlatMap_is_a_monad(int x, int[] xs, bool seeks, Func<int, byte> sizes)
    {
        IStream<int> F(int n) => Of([.. Enumerable.Range(n, sizes(n) % 4)], seeks);
        IStream<int> G(int n) => Source.Repeat(-n).Take(sizes(-n) % 3);
        Same(F(x), Source.Of(x).FlatMap(F));
        Same(xs, Of(xs, seeks).FlatMap(n => Source.Of(n)));
        Same(Of(xs, seeks).FlatMap(F).FlatMap(G), Of(xs, seeks).FlatMap(n => F(n).FlatMap(G)));
    }

    [Law]
    public void Concat_is_a_monoid(int[] xs, int[] ys, int[] zs, bool seeks)
    {
        var (a, b, c) = (Of(xs, seeks), Of(ys, true), Of(zs, seeks));
        Same(xs, a.Concat([]));
        Same(xs, Source.Empty<int>().Concat(a));
        Same(a.Concat(b).Concat(c), a.Concat(b.Concat(c)));
    }

    [Law]
    public void Reversing_twice_changes_nothing(int[] xs, bool seeks) => Same(xs, Of(xs, seeks).Reverse().Reverse());

    [Law]
    public void Cons_undoes_decons(int x, int[] xs, bool seeks)
    {
        var (head, tail) = Of([x, .. xs], seeks);
        Same([x, .. xs], Source.Cons(head, tail));
    }

    [Law]
    public void Intersperse_adds_one_less_than_there_are(int[] xs, bool seeks) =>
        Assert.Equal(Math.Max(0, (2 * xs.Length) - 1), Of(xs, seeks).Intersperse(0).Size());

    [Law]
    public void GroupOn_agrees_with_LINQ(int?[] xs) => Assert.Equal(
        xs.GroupBy(x => x % 4, (key, group) => KeyValuePair.Create(key, group.ToList())).ToList(),
        xs.AsStream().GroupOn(x => x % 4, Reductions.ToList<int?>()).ToList());

    [Law]
    public void Memoize_changes_no_value(int[] xs, bool seeks)
    {
        var memo = Of(xs, seeks).Map(Grow).Memoize();
        Same(xs.Select(Grow).Take(3), memo.Take(3));
        Same(xs.Select(Grow), memo);
        Same(xs.Select(Grow).Skip(5), memo.Drop(5));
    }

    [Law]
    public void The_top_of_a_sort_is_the_start_of_the_sort(int[] xs, byte k, bool descending) =>
        Same(xs.OrderBy(x => (descending ? -1 : 1) * (x % 5)).Take(k % 16), xs.AsStream().SortOn(x => x % 5, descending: descending).Take(k % 16));

    [Law]
    public void Enumerate_agrees_with_a_wider_loop(sbyte start, sbyte stop, sbyte step)
    {
        step = step == 0 ? (sbyte)1 : step;
        var expected = Enumerable.Range(0, 256).Select(i => start + (i * step)).TakeWhile(x => step > 0 ? x <= stop : x >= stop);
        Same(expected, Source.Enumerate(start, stop, step).Map(x => (int)x));
    }

    [Law]
    public void A_chain_of_any_shape_agrees_with_a_list(byte[] moves)
    {
        var (stream, list) = (Source.Empty<int>(), new List<int>());
        foreach (var (i, move) in moves.Index())
        {
            var before = stream;
            (stream, list) = (move % 8) switch
            {
                0 => (stream.Append(i), [.. list, i]),
                1 => (Source.Cons(i, () => before), [i, .. list]),
                2 => (Of([i, -i], move > 99).Concat(stream), [i, -i, .. list]),
                3 => (stream.Concat(Of([i, -i], move > 99)), [.. list, i, -i]),
                4 => (stream.Drop(move % 3), [.. list.Skip(move % 3)]),
                5 when list.Count > 0 => (stream.Tail(), list[1..]),
                6 when list.Count > 0 => (stream.Decons().Tail, list[1..]),
                _ => (Source.Defer(() => before), list),
            };
        }

        Same(list, stream);
        Same(list, stream);
        Assert.Equal(list.Count, stream.Size());
    }

    private static IStream<int> Of(int[] xs, bool seeks) => (seeks ? xs : xs.Hidden()).AsStream();

    private static void Same(IEnumerable<int> expected, IStream<int> actual) => Assert.Equal([.. expected], actual.ToList());
}
