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
        return new ScanNode<T, TState>(node, seed, step);
    }

    /// <summary>The running results of a fold that starts from the first element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(3, 1, 4).Scan(Math.Max) // [3, 3, 4]</code></example>
    public static IStream<T> Scan<T>(this IStream<T> source, Func<T, T, T> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return source.Scan(Maybe.None<T>(), (state, x) => Maybe.Some(state.HasValue ? step(state.Value, x) : x)).Map(static state => state.Value);
    }
}

internal sealed class ScanNode<T, TState>(Node<T> source, TState seed, Func<TState, T, TState> step)
    : StrictNode<T, TState>(source, source.Extent.Unsized, source.Shape.Then(Kind.Scan, step))
{
    public TState Seed => seed;

    public Func<TState, T, TState> Function => step;

    public override Stepper<TState> Open() => new ScanStepper(Source.Open(), seed, step);

    public override bool Push(Sink<TState> sink, long skip) => Source.Push(new ScanSink(seed, step, sink.After(skip)), 0);

    private sealed class ScanSink(TState state, Func<TState, T, TState> step, Sink<TState> next) : Sink<T>
    {
        public override bool Accept(T element) => next.Accept(state = step(state, element));
    }

    private sealed class ScanStepper(Stepper<T> input, TState state, Func<TState, T, TState> step) : StrictStepper<TState>(input)
    {
        protected override bool Produce(out TState value)
        {
            var found = input.Next(out var element);
            value = found ? state = step(state, element) : default!;
            return found;
        }
    }
}
