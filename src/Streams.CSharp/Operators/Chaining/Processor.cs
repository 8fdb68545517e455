namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Sends the stream through a processor. Its function runs when a traversal reaches the result, anew each time.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var evens = new Processor&lt;int, int>("evens", s => s.Filter(x => x % 2 == 0));
    /// Source.Enumerate(1, 5).Through(evens) // [2, 4]
    /// </code></example>
    public static IStream<TOut> Through<TIn, TOut>(this IStream<TIn> source, Processor<TIn, TOut> processor)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(processor);
        return processor.Apply(source);
    }
}

/// <summary>A named piece of pipeline that is not tied to a source. It can be kept, composed and used any number of times.</summary>
public sealed class Processor<TIn, TOut>
{
    private readonly IStream<string> names;

    /// <summary>Makes a processor.</summary>
    /// <param name="name">What it is called in <see cref="ToString"/> and in errors.</param>
    /// <param name="transform">Builds the output from the input. It runs for each traversal, so its local variables start afresh.</param>
    public Processor(string name, Func<IStream<TIn>, IEnumerable<TOut>> transform)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(transform);
        names = [name];
        Apply = source => new DeferNode<TOut>(() => transform(source), $"the processor \"{name}\"");
    }

    private Processor(IStream<string> names, Func<IStream<TIn>, IStream<TOut>> apply) => (this.names, Apply) = (names, apply);

    /// <summary>The name. That of a composition lists its stages, as in <c>parse | validate</c>.</summary>
    public string Name => names.JoinStrings(" | ");

    internal Func<IStream<TIn>, IStream<TOut>> Apply { get; }

    /// <summary>This processor, with its output sent through <paramref name="next"/>.</summary>
    public Processor<TIn, TNext> Then<TNext>(Processor<TOut, TNext> next)
    {
        ArgumentNullException.ThrowIfNull(next);
        return new(names.Concat(next.names), source => source.Transform(input => next.Apply(Apply(input))));
    }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
