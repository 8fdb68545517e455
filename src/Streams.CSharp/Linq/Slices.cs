namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>The positions in a range, either end of which may count from the end. A start from the end refuses an endless stream.</summary>
    /// <remarks>Forces nothing. Memory: as many positions as it counts from the end. Endless input: works.</remarks>
    /// <example><code>Source.Of(10, 0, 5).Map(x => 100 / x).Take(2..) // [20]</code></example>
    public static IStream<T> Take<T>(this IStream<T> source, Range range)
    {
        var (node, start, end) = (range.Start.IsFromEnd ? Ending(source) : Node.Of(source), range.Start.Value, range.End.Value);
        var stepped = (range.Start.IsFromEnd, range.End.IsFromEnd) switch
        {
            (false, false) => node.Slice(start, Math.Max(start, end)),
            (false, true) => node.Drop(start).DropLast(end),
            (true, true) => node.EmptyIf(end >= start).TakeLast(start).DropLast(end),
            (true, false) => LastBefore(node, start, end),
        };
        if (node.Extent.CanSeek || !node.Extent.IsFinite || !(range.Start.IsFromEnd || range.End.IsFromEnd))
        {
            return stepped;
        }

        // A set, or a sort of a list, knows its size when a traversal starts, and then nothing need be held.
        return new DeferNode<T>(() => node.KnownLength is long size and < long.MaxValue ? Within(size) : stepped, nameof(Take), Extent.Finite);

        IStream<T> Within(long size)
        {
            var from = range.Start.IsFromEnd ? Math.Max(0, size - start) : start;
            return node.Slice(from, Math.Max(from, range.End.IsFromEnd ? size - end : end));
        }
    }

    /// <summary>LINQ's spelling of <c>DropLast</c>. A negative count drops nothing.</summary>
    /// <remarks>Forces nothing. Memory: the positions read ahead. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 5).SkipLast(2) // [1, 2, 3]</code></example>
    public static IStream<T> SkipLast<T>(this IStream<T> source, int count) => count > 0 ? source.Take(..^count) : Node.Of(source);

    /// <summary>The stream, or the type's default alone if it is empty.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().DefaultIfEmpty() // [0]</code></example>
    public static IStream<T?> DefaultIfEmpty<T>(this IStream<T> source) => source.DefaultIfEmpty(default(T)!)!;

    /// <summary>
    /// Fills a short stream out to <paramref name="width"/> positions at its end: with a value, a function of the index, or the type's
    /// default.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(7).Pad(3, i => -i) // [7, -1, -2]</code></example>
    public static IStream<T> Pad<T>(this IStream<T> source, int width, Func<int, T> paddingSelector)
    {
        var padding = Padding(width, paddingSelector);
        return Overlap.Over(Node.Of(source), 1, size => Math.Max(size, width), Fetch, Steps);

        Thunk<T> Fetch(Shelf<T> input, long index) => index < input.Length ? input[index] : padding(index);

        IEnumerator<Thunk<T>> Steps(Stepper<T> input)
        {
            for (var index = 0L; input.AdvanceIfAny() is var found && (found || index < width); index++)
            {
                yield return found ? input.DelayedCurrent : padding(index);
            }
        }
    }

    /// <inheritdoc cref="Pad{T}(IStream{T}, int, Func{int, T})"/>
    public static IStream<T> Pad<T>(this IStream<T> source, int width, T padding) => source.Pad(width, _ => padding);

    /// <inheritdoc cref="Pad{T}(IStream{T}, int, Func{int, T})"/>
    public static IStream<T?> Pad<T>(this IStream<T> source, int width) => source.Pad(width, static _ => default!)!;

    /// <summary>Like <c>Pad</c>, at the start. Unless the stream can seek, it reads <paramref name="width"/> positions ahead.</summary>
    /// <remarks>Forces nothing. Memory: the positions read ahead. Endless input: works.</remarks>
    /// <example><code>Source.Of(7).PadStart(3, 0) // [0, 0, 7]</code></example>
    public static IStream<T> PadStart<T>(this IStream<T> source, int width, Func<int, T> paddingSelector)
    {
        var padding = Padding(width, paddingSelector);
        return Overlap.Over(Node.Of(source), 1, size => Math.Max(size, width), Fetch, Steps);

        Thunk<T> Fetch(Shelf<T> input, long index) =>
            index - Math.Max(0, width - input.Length) is >= 0 and var inner ? input[inner] : padding(index);

        IEnumerator<Thunk<T>> Steps(Stepper<T> input)
        {
            var ahead = new GroupBuffer<T>(width);
            ahead.Fill(input, isReady: false, width);
            for (var index = 0; index < width; index++)
            {
                yield return index - (width - ahead.Count) is >= 0 and var inner ? ahead[inner] : padding(index);
            }

            while (input.AdvanceIfAny())
            {
                yield return input.DelayedCurrent;
            }
        }
    }

    /// <inheritdoc cref="PadStart{T}(IStream{T}, int, Func{int, T})"/>
    public static IStream<T> PadStart<T>(this IStream<T> source, int width, T padding) => source.PadStart(width, _ => padding);

    /// <inheritdoc cref="PadStart{T}(IStream{T}, int, Func{int, T})"/>
    public static IStream<T?> PadStart<T>(this IStream<T> source, int width) => source.PadStart(width, static _ => default!)!;

    private static Func<long, Thunk<T>> Padding<T>(int width, Func<int, T> paddingSelector)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentNullException.ThrowIfNull(paddingSelector);
        return index => Thunk.Of((int)index).Map(paddingSelector);
    }

    /// <summary>Those of the last <paramref name="count"/> positions whose index is below <paramref name="end"/>.</summary>
    private static Node<T> LastBefore<T>(Node<T> source, int count, int end)
    {
        return source.Extent.CanSeek
            ? new ReindexedNode<T>(source, size => Math.Max(0, Math.Min(size, end) - Start(size)), (size, i) => Start(size) + i, needsEnd: true)
            : Walk.Over(source, source.Extent.Cut, input => Steps(input, count, end));

        long Start(long size) => Math.Max(0, size - count);

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, int count, int end)
        {
            var kept = new Queue<Thunk<T>>();
            for (var index = 0L; count > 0 && input.AdvanceIfAny(); index++)
            {
                if (index >= count)
                {
                    kept.TryDequeue(out _);
                }

                if (index < end)
                {
                    kept.Enqueue(input.DelayedCurrent);
                }
            }

            while (kept.TryDequeue(out var element))
            {
                yield return element;
            }
        }
    }
}
