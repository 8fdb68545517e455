namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>LINQ's spelling of <c>ZipWith</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Zip([10, 20], (a, b) => a + b) // [11, 22]</code></example>
    public static IStream<TResult> Zip<TFirst, TSecond, TResult>(
        this IStream<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector) =>
        Node.Of(first).ZipWith(Input.Of(second), Given(resultSelector));

    /// <summary>Combines two to four inputs by position. Where one ends before another, it throws <c>InvalidOperationException</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).EquiZip([10, 20], (a, b) => a + b) // [11, 22]</code></example>
    public static IStream<TResult> EquiZip<TFirst, TSecond, TResult>(
        this IStream<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector) =>
        Even(Node.Of(first), Input.Of(second), Given(resultSelector), nameof(second));

    /// <inheritdoc cref="EquiZip{TFirst, TSecond, TResult}(IStream{TFirst}, IEnumerable{TSecond}, Func{TFirst, TSecond, TResult})"/>
    public static IStream<TResult> EquiZip<T1, T2, T3, TResult>(
        this IStream<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, Func<T1, T2, T3, TResult> resultSelector)
    {
        ArgumentNullException.ThrowIfNull(resultSelector);
        var pairs = Node.Of(first.EquiZip(second, static (a, b) => (a, b)));
        return Even(pairs, Input.Of(third), (pair, c) => resultSelector(pair.a, pair.b, c), nameof(third));
    }

    /// <inheritdoc cref="EquiZip{TFirst, TSecond, TResult}(IStream{TFirst}, IEnumerable{TSecond}, Func{TFirst, TSecond, TResult})"/>
    public static IStream<TResult> EquiZip<T1, T2, T3, T4, TResult>(
        this IStream<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, IEnumerable<T4> fourth, Func<T1, T2, T3, T4, TResult> resultSelector)
    {
        ArgumentNullException.ThrowIfNull(resultSelector);
        var triples = Node.Of(first.EquiZip(second, third, static (a, b, c) => (a, b, c)));
        return Even(triples, Input.Of(fourth), (triple, d) => resultSelector(triple.a, triple.b, triple.c, d), nameof(fourth));
    }

    /// <summary>
    /// Whether <paramref name="second"/> has the same length and equal elements. Sizes that are known to differ settle it at once.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).SequenceEqual([1, 2]) // True</code></example>
    public static bool SequenceEqual<T>(this IStream<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null)
    {
        var (left, right) = (Node.Of(first), Input.Of(second));
        if (comparer is null && typeof(T).IsPrimitive && left.TryGetSpan(out var ours) && right.TryGetSpan(out var theirs))
        {
            return ours.SequenceEqual(theirs);
        }

        var sizesDiffer = left.TryGetNonEnumeratedCount(out var size) && right.TryGetNonEnumeratedCount(out var other) && size != other;
        return !sizesDiffer && left.Equiv(right, (comparer ?? EqualityComparer<T>.Default).Equals);
    }

    /// <summary>Whether the stream ends with the elements of <paramref name="second"/>. It computes only those that it compares.</summary>
    /// <remarks>Forces what it tests. Memory: as many positions as `second` has. Endless input: refused.</remarks>
    /// <example><code>Source.Of(0, 5).Map(x => 10 / x).EndsWith([2]) // True</code></example>
    public static bool EndsWith<T>(this IStream<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null)
    {
        var (whole, suffix) = (Ending(first), Input.Of(second).Bounded().ToArray());
        var last = whole.TakeLast(suffix.Length);
        return last.SequenceEqual(suffix, comparer);
    }

    private static Node<TResult> Even<TLeft, TRight, TResult>(Node<TLeft> left, Node<TRight> right, Func<TLeft, TRight, TResult> combine, string name)
    {
        var zip = new ZipNode<TLeft, TRight, TResult>(left, right, combine);
        if ((left.Extent.IsExact || left.Extent.IsEndless) && left.Extent.Code == right.Extent.Code)
        {
            return zip;
        }

        return new OpenerNode<TResult>(zip.Extent.Unsized, zip.Depth, () => zip.OpenEven(Uneven), zip.Traits);

        InvalidOperationException Uneven(bool isLonger) =>
            new($"EquiZip's {name} input is {(isLonger ? "longer" : "shorter")} than its first. Zip and ZipLongest accept that.");
    }
}
