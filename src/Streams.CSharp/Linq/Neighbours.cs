namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>
    /// Combines each element with the one <paramref name="offset"/> positions before it, or with a default where there is none.
    /// </summary>
    /// <remarks>Forces nothing. Memory: `offset` positions. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 4, 9).Lag(1, 0, (x, before) => x - before) // [1, 3, 5]</code></example>
    public static IStream<TResult> Lag<T, TResult>(this IStream<T> source, int offset, T defaultLagValue, Func<T, T, TResult> resultSelector)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(offset);
        ArgumentNullException.ThrowIfNull(resultSelector);
        return StreamExtensions.WithEarlier(Node.Of(source), offset).Map(pair => resultSelector(pair.Item2, pair.Item1.OrElse(defaultLagValue)));
    }

    /// <inheritdoc cref="Lag{T, TResult}(IStream{T}, int, T, Func{T, T, TResult})"/>
    public static IStream<TResult> Lag<T, TResult>(this IStream<T> source, int offset, Func<T, T?, TResult> resultSelector) =>
        source.Lag(offset, default!, resultSelector);

    /// <summary>
    /// Combines each element with the one <paramref name="offset"/> positions after it, or with a default where there is none.
    /// </summary>
    /// <remarks>Forces nothing. Memory: `offset` positions. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 4, 9).Lead(2, -1, (x, after) => after) // [9, -1, -1]</code></example>
    public static IStream<TResult> Lead<T, TResult>(this IStream<T> source, int offset, T defaultLeadValue, Func<T, T, TResult> resultSelector)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(offset);
        ArgumentNullException.ThrowIfNull(resultSelector);
        return StreamExtensions.WithLater(Node.Of(source), offset).Map(pair => resultSelector(pair.Item1, pair.Item2.OrElse(defaultLeadValue)));
    }

    /// <inheritdoc cref="Lead{T, TResult}(IStream{T}, int, T, Func{T, T, TResult})"/>
    public static IStream<TResult> Lead<T, TResult>(this IStream<T> source, int offset, Func<T, T?, TResult> resultSelector) =>
        source.Lead(offset, default!, resultSelector);

    /// <summary>Combines each element with whether it is the first and whether it is the last. It reads one position ahead.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").TagFirstLast((x, isFirst, isLast) => isLast ? x + "." : x) // [a, b.]</code></example>
    public static IStream<TResult> TagFirstLast<T, TResult>(this IStream<T> source, Func<T, bool, bool, TResult> resultSelector)
    {
        ArgumentNullException.ThrowIfNull(resultSelector);
        return Overlap.Over(Node.Of(source), 1, static size => size, Fetch, Steps)
            .Map(tagged => resultSelector(tagged.Item1, tagged.Item2.IsFirst, tagged.Item2.IsLast));

        static Thunk<(T, (bool IsFirst, bool IsLast))> Fetch(Shelf<T> input, long index) =>
            StreamExtensions.Pair(input[index], Thunk.Of((index == 0, index == input.Length - 1)));

        static IEnumerator<Thunk<(T, (bool IsFirst, bool IsLast))>> Steps(Stepper<T> input)
        {
            for (var isFirst = true; input.AdvanceIfAny(); isFirst = false)
            {
                yield return StreamExtensions.Pair(input.DelayedCurrent, Thunk.Of((isFirst, !input.HasNext())));
            }
        }
    }

    /// <summary>
    /// Replaces each missing element by the last one before it that is not missing, or by a function of the two. Without a test, null
    /// is missing.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(null, "a", null, "b").FillForward() // [null, a, a, b]</code></example>
    public static IStream<T> FillForward<T>(this IStream<T> source, Func<T, bool> predicate, Func<T, T, T> fillSelector)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        ArgumentNullException.ThrowIfNull(fillSelector);
        return source
            .Scan((Item: default(T)!, IsMissing: false, Known: Maybe.None<T>()), (last, x) => predicate(x) ? (x, true, last.Known) : (x, false, new(x)))
            .Map(step => step is { IsMissing: true, Known.HasValue: true } ? fillSelector(step.Item, step.Known.Value) : step.Item);
    }

    /// <inheritdoc cref="FillForward{T}(IStream{T}, Func{T, bool}, Func{T, T, T})"/>
    public static IStream<T> FillForward<T>(this IStream<T> source, Func<T, bool> predicate) =>
        source.FillForward(predicate, static (_, known) => known);

    /// <inheritdoc cref="FillForward{T}(IStream{T}, Func{T, bool}, Func{T, T, T})"/>
    public static IStream<T> FillForward<T>(this IStream<T> source) => source.FillForward(static x => x is null);

    /// <summary>Like <c>FillForward</c>, from the next element that is not missing.</summary>
    /// <remarks>Forces what it tests. Memory: one run of missing elements. Endless input: works.</remarks>
    /// <example><code>Source.Of(null, "a", null).FillBackward() // [a, a, null]</code></example>
    public static IStream<T> FillBackward<T>(this IStream<T> source, Func<T, bool> predicate, Func<T, T, T> fillSelector)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(predicate);
        ArgumentNullException.ThrowIfNull(fillSelector);
        return Walk.Over(node, node.Extent.Unsized, input => Steps(input, predicate, fillSelector));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, Func<T, bool> isMissing, Func<T, T, T> fill)
        {
            var gaps = new Queue<T>();
            while (input.Next(out var element))
            {
                if (isMissing(element))
                {
                    gaps.Enqueue(element);
                    continue;
                }

                while (gaps.TryDequeue(out var gap))
                {
                    yield return Thunk.Of(gap).Zip(Thunk.Of(element), fill);
                }

                yield return Thunk.Of(element);
            }

            while (gaps.TryDequeue(out var gap))
            {
                yield return Thunk.Of(gap);
            }
        }
    }

    /// <inheritdoc cref="FillBackward{T}(IStream{T}, Func{T, bool}, Func{T, T, T})"/>
    public static IStream<T> FillBackward<T>(this IStream<T> source, Func<T, bool> predicate) =>
        source.FillBackward(predicate, static (_, known) => known);

    /// <inheritdoc cref="FillBackward{T}(IStream{T}, Func{T, bool}, Func{T, T, T})"/>
    public static IStream<T> FillBackward<T>(this IStream<T> source) => source.FillBackward(static x => x is null);

    /// <summary>The first element of each run of equal neighbours, with the length of the run.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>"aab".AsStream().RunLengthEncode() // [[a, 2], [b, 1]]</code></example>
    public static IStream<KeyValuePair<T, int>> RunLengthEncode<T>(this IStream<T> sequence, IEqualityComparer<T>? comparer = null)
    {
        var node = Node.Of(sequence);
        return Walk.Over(node, node.Extent.Unsized, input => Steps(input, comparer ?? EqualityComparer<T>.Default));

        static IEnumerator<Thunk<KeyValuePair<T, int>>> Steps(Stepper<T> input, IEqualityComparer<T> equality)
        {
            for (var more = input.Next(out var next); more;)
            {
                var (first, length) = (next, 1);
                while ((more = input.Next(out next)) && equality.Equals(first, next))
                {
                    length = checked(length + 1);
                }

                yield return Thunk.Of(KeyValuePair.Create(first, length));
            }
        }
    }
}
