namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Pairs each element with the one after it, which the last lacks. It reads one position ahead.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ZipNext() // [(1, Some(2)), (2, None)]</code></example>
    public static IStream<(T Value, Maybe<T> Next)> ZipNext<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return Walk.Over(node, node.Extent.Unsized, Steps);

        static IEnumerator<Thunk<(T, Maybe<T>)>> Steps(Stepper<T> input)
        {
            for (var more = input.TryAdvance(); more;)
            {
                var element = input.DelayedCurrent;
                more = input.AdvanceIfAny();
                yield return Pair(element, more ? Present(input.DelayedCurrent) : default);
            }
        }
    }

    /// <summary>Pairs each element with the one before it, which the first lacks.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ZipPrior() // [(None, 1), (Some(1), 2)]</code></example>
    public static IStream<(Maybe<T> Prior, T Value)> ZipPrior<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return Walk.Over(node, node.Extent.Unsized, Steps);

        static IEnumerator<Thunk<(Maybe<T>, T)>> Steps(Stepper<T> input)
        {
            for (var prior = default(Thunk<Maybe<T>>); input.AdvanceIfAny(); prior = Present(input.DelayedCurrent))
            {
                yield return Pair(prior, input.DelayedCurrent);
            }
        }
    }

    /// <summary>Each pair of neighbours: one fewer than there are elements.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Pairwise() // [(1, 2), (2, 3)]</code></example>
    public static IStream<(T First, T Second)> Pairwise<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return Walk.Over(node, node.Extent.Unsized, Steps);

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

    // Wrapping a plain value runs none of the user's code, so this does it at once and allocates nothing.
    private static Thunk<Maybe<T>> Present<T>(Thunk<T> element) =>
        element.Cell is null ? Thunk.Of(Maybe.Some(element.Value)) : element.Map(Maybe.Some);
}
