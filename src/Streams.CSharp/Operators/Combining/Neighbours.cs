namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Pairs each element with the one after it, which the last lacks. It reads one position ahead.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ZipNext() // [(1, Some(2)), (2, None)]</code></example>
    public static IStream<(T Value, Maybe<T> Next)> ZipNext<T>(this IStream<T> source) => WithLater(Node.Of(source), 1);

    /// <summary>Pairs each element with the one before it, which the first lacks.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ZipPrior() // [(None, 1), (Some(1), 2)]</code></example>
    public static IStream<(Maybe<T> Prior, T Value)> ZipPrior<T>(this IStream<T> source) => WithEarlier(Node.Of(source), 1);

    /// <summary>Each pair of neighbours: one fewer than there are elements.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Pairwise() // [(1, 2), (2, 3)]</code></example>
    public static IStream<(T First, T Second)> Pairwise<T>(this IStream<T> source)
    {
        return Overlap.Over(Node.Of(source), 2, static size => Math.Max(0, size - 1), Fetch, Steps);

        static Thunk<(T, T)> Fetch(Shelf<T> input, long index) => Pair(input[index], input.At(checked(index + 1), index));

        static IEnumerator<Thunk<(T, T)>> Steps(Stepper<T> input)
        {
            for (var more = input.TryAdvance(); more && input.DelayedCurrent is var prior && input.AdvanceIfAny();)
            {
                yield return Pair(prior, input.DelayedCurrent);
            }
        }
    }

    /// <summary>Pairs each element with the running result of a fold that includes it.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).ZipScan(0, (sum, x) => sum + x) // [(1, 1), (2, 3), (3, 6)]</code></example>
    public static IStream<(T Value, TState State)> ZipScan<T, TState>(this IStream<T> source, TState seed, Func<TState, T, TState> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return source.Scan((Value: default(T)!, State: seed), (last, x) => (x, step(last.State, x)));
    }

    /// <summary>Pairs each element with the one that is <paramref name="offset"/> positions later.</summary>
    internal static Node<(T, Maybe<T>)> WithLater<T>(Node<T> source, int offset)
    {
        return Overlap.Over(source, offset + 1L, static size => size, Fetch, input => Steps(input, offset));

        Thunk<(T, Maybe<T>)> Fetch(Shelf<T> input, long index) =>
            Pair(input[index], index < input.Length - offset ? Present(input.At(index + offset, index)) : default);

        static IEnumerator<Thunk<(T, Maybe<T>)>> Steps(Stepper<T> input, int offset)
        {
            var waiting = new Queue<Thunk<T>>();
            while (input.AdvanceIfAny())
            {
                waiting.Enqueue(input.DelayedCurrent);
                if (waiting.Count > offset)
                {
                    yield return Pair(waiting.Dequeue(), Present(input.DelayedCurrent));
                }
            }

            while (waiting.TryDequeue(out var last))
            {
                yield return Pair(last, default(Thunk<Maybe<T>>));
            }
        }
    }

    /// <summary>Pairs each element with the one that is <paramref name="offset"/> positions earlier.</summary>
    internal static Node<(Maybe<T>, T)> WithEarlier<T>(Node<T> source, int offset)
    {
        return Overlap.Over(source, offset + 1L, static size => size, Fetch, input => Steps(input, offset));

        Thunk<(Maybe<T>, T)> Fetch(Shelf<T> input, long index) =>
            Pair(index < offset ? default : Present(input[index - offset]), input.At(index, Math.Max(0, index - offset)));

        static IEnumerator<Thunk<(Maybe<T>, T)>> Steps(Stepper<T> input, int offset)
        {
            var passed = new Queue<Thunk<T>>();
            while (input.AdvanceIfAny())
            {
                passed.Enqueue(input.DelayedCurrent);
                yield return Pair(passed.Count > offset ? Present(passed.Dequeue()) : default, input.DelayedCurrent);
            }
        }
    }

    // Wrapping a plain value runs none of the user's code, so this does it at once and allocates nothing.
    private static Thunk<Maybe<T>> Present<T>(Thunk<T> element) =>
        element.Cell is null ? Thunk.Of(Maybe.Some(element.Value)) : element.Map(Maybe.Some);
}
