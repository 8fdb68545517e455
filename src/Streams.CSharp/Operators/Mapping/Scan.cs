namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The running results of a fold, one for each element. The seed is not among them. Each result is computed as its
    /// position is reached, so none pile up.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 5).Scan(0, (sum, x) => sum + x) // [1, 3, 6, 10, 15]</code></example>
    public static IStream<TState> Scan<T, TState>(this IStream<T> source, TState seed, Func<TState, T, TState> step)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(step);
        return new OpenerNode<TState>(node.Extent.Unsized, node.Depth.Deeper, () => new ScanStepper<T, TState>(node.Open(), seed, step));
    }

    /// <summary>The running results of a fold that starts from the first element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(3, 1, 4).Scan(Math.Max) // [3, 3, 4]</code></example>
    public static IStream<T> Scan<T>(this IStream<T> source, Func<T, T, T> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return source.Scan(Maybe.None<T>(), (state, x) => Maybe.Some(state.HasValue ? step(state.Value, x) : x)).Map(static state => state.Value);
    }

    private sealed class ScanStepper<T, TState>(Stepper<T> input, TState state, Func<TState, T, TState> step) : StrictStepper<TState>(input)
    {
        protected override bool Produce(out TState value)
        {
            var found = input.Next(out var element);
            value = found ? state = step(state, element) : default!;
            return found;
        }
    }
}
