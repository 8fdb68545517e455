namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Pairs elements by position, for as long as the longer input. The side that has ended gives nothing.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ZipLongest("a") // [(Some(1), Some(a)), (Some(2), None)]</code></example>
    public static IStream<(Maybe<T> First, Maybe<TOther> Second)> ZipLongest<T, TOther>(this IStream<T> source, IEnumerable<TOther> other) =>
        source.Map(Maybe.Some).ZipLongest(Input.Of(other).Map(Maybe.Some), default, default);

    /// <summary>Pairs elements by position, for as long as the longer input. The side that has ended gives its default.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ZipLongest("a", 0, '-') // [(1, a), (2, -)]</code></example>
    public static IStream<(T First, TOther Second)> ZipLongest<T, TOther>(
        this IStream<T> source, IEnumerable<TOther> other, T leftDefault, TOther rightDefault) =>
        source.ZipLongestWith(other, static (a, b) => (a, b), a => (a, rightDefault), b => (leftDefault, b));

    /// <summary>
    /// Combines elements by position with <paramref name="both"/>, and then maps the rest of the longer input with
    /// <paramref name="left"/> or <paramref name="right"/>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).ZipLongestWith([10], (a, b) => a + b, a => -a, b => b) // [11, -2, -3]</code></example>
    public static IStream<TResult> ZipLongestWith<T, TOther, TResult>(
        this IStream<T> source, IEnumerable<TOther> other, Func<T, TOther, TResult> both, Func<T, TResult> left, Func<TOther, TResult> right)
    {
        var (first, second) = (Node.Of(source), Input.Of(other));
        ArgumentNullException.ThrowIfNull(both);
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return first.Extent.IsExact && second.Extent.IsExact
            ? Padded(first).ZipWith(Padded(second), Combine).Take(Math.Max(first.Count, second.Count))
            : Walk.Over(first, second, first.Extent.Plus(second.Extent).Unsized, Steps);

        static IStream<Maybe<TSide>> Padded<TSide>(Node<TSide> side) => side.Map(Maybe.Some).Concat(Source.Repeat(Maybe.None<TSide>()));

        TResult Combine(Maybe<T> a, Maybe<TOther> b) => !b.HasValue ? left(a.Value) : !a.HasValue ? right(b.Value) : both(a.Value, b.Value);

        IEnumerator<Thunk<TResult>> Steps(Stepper<T> a, Stepper<TOther> b)
        {
            while ((a.AdvanceIfAny(), b.AdvanceIfAny()) is var (hasLeft, hasRight) && (hasLeft || hasRight))
            {
                yield return !hasRight ? a.DelayedCurrent.Map(left)
                    : !hasLeft ? b.DelayedCurrent.Map(right)
                    : a.DelayedCurrent.Zip(b.DelayedCurrent, both);
            }
        }
    }
}
