namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Reads each position and computes each element at most once, for any number of readers and threads. A failure is
    /// replayed at its position. A partly read source stays open; <c>Scoped</c> before this closes it earlier. <c>Get</c> and
    /// <c>Drop</c> reach a cached position in O(1).
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    /// <example><code>
    /// var calls = 0;
    /// var cached = Source.Of(1, 2).Map(x => ++calls * x).Memoize();
    /// (cached.Head(), cached.Head(), calls) // (1, 1, 1)
    /// </code></example>
    public static IStream<T> Memoize<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return node as MemoNode<T> ?? new Memo<T>(node, closesAtEnd: true).TakeStart();
    }

    /// <summary>Evaluates the whole stream now, and gives a seekable stream of the results.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).Map(x => x * 2).Force() // [2, 4]</code></example>
    public static IStream<T> Force<T>(this IStream<T> source) => new ArrayNode<T>(Node.Of(source).Bounded().ToArray());
}

/// <summary>A memoized stream from one position on.</summary>
internal sealed class MemoNode<T>(Memo<T> memo, MemoBlock<T> block, int index, Extent extent, Traits traits)
    : Node<T>(extent, Depth.Memoized.Max(Depth.Borrowing), traits)
{
    private MemoIndex<T>? blocks;

    public override bool? KnownEmpty
    {
        get
        {
            var (ended, at, offset) = (memo.HasEnded, block, index);
            return MemoBlock<T>.IsCached(ref at, ref offset) ? false : ended ? true : null;
        }
    }

    public override Stepper<T> Open() => new Reader(memo, block, index);

    public override Node<T> SkipKnown(ref long count)
    {
        var from = block.Start + index;
        var at = MemoIndex<T>.Find(ref blocks, block, from + Math.Min(count, long.MaxValue / 2));
        var offset = (int)Math.Min(at.Filled, Math.Min(count, long.MaxValue / 2) + from - at.Start);
        count -= at.Start + offset - from;
        return at == block && offset == index ? this : new MemoNode<T>(memo, at, offset, Extent, Traits);
    }

    private sealed class Reader(Memo<T> memo, MemoBlock<T> block, int index) : Stepper<T>
    {
        private Maybe<Thunk<T>> current;

        public override T Current => DelayedCurrent.Value;

        public override Thunk<T> DelayedCurrent => current.HasValue ? current.Value : throw Errors.NoCurrent();

        // Whatever else is cached has been computed, or is free of the row.
        protected override Loan? FoundLoan => memo.Loan is { } loan && loan.IsNamedBy(typeof(T)) ? loan : null;

        public override bool HasNext() => index < block.Filled || memo.Reach(ref block, ref index);

        public override bool TryAdvance()
        {
            current = HasNext() ? Maybe.Some(block[index++]) : default;
            return current.HasValue;
        }

        public override long Skip(long count)
        {
            var left = count;
            while (left > 0 && HasNext())
            {
                var passed = (int)Math.Min(left, block.Filled - index);
                (index, left) = (index + passed, left - passed);
            }

            return count - left;
        }

        public override T Pull(out bool found) => (found = HasNext()) ? block[index++].Value : default!;

        public override bool PushRest(Sink<T> sink)
        {
            while (HasNext())
            {
                // A cell is written before its position is counted, so the count is read first.
                var (start, filled) = (index, block.Filled);
                var isPlain = filled > start + 1 && block.Cells is null;
                index = isPlain ? filled : start + 1;
                if (!(isPlain ? sink.AcceptAll(new(block.Values, start, filled)) : sink.Accept(block[start].Value)))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
