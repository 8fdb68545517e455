namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Joins the sequences that a function gives for each element. Only the outer elements are forced.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 3).FlatMap(x => new[] { x, x + 1 }) // [1, 2, 3, 4]</code></example>
    public static IStream<TResult> FlatMap<T, TResult>(this IStream<T> source, Func<T, IEnumerable<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new FlatMapNode<T, TResult>(Node.Of(source), selector);
    }

    /// <summary>Joins a stream of streams. Only the outer elements are forced.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(Source.Of(1, 2), Source.Of(3)).Flatten() // [1, 2, 3]</code></example>
    public static IStream<T> Flatten<T>(this IStream<IStream<T>> source) => source.FlatMap(static inner => inner);

    /// <inheritdoc cref="Flatten{T}(IStream{IStream{T}})"/>
    public static IStream<T> Flatten<T>(this IStream<IEnumerable<T>> source) => source.FlatMap(static inner => inner);

    /// <inheritdoc cref="Flatten{T}(IStream{IStream{T}})"/>
    public static IStream<T> Flatten<T>(this IStream<T[]> source) => source.FlatMap(static inner => inner);

    /// <inheritdoc cref="Flatten{T}(IStream{IStream{T}})"/>
    public static IStream<T> Flatten<T>(this IStream<List<T>> source) => source.FlatMap(static inner => inner);

    /// <summary>Joins a stream of streams with <paramref name="separator"/>, which is read once, between them.</summary>
    /// <remarks>Forces what it tests. Memory: the separator. Endless input: works.</remarks>
    /// <example><code>Source.Of(Source.Of(1), Source.Of(2)).Intercalate([0, 0]) // [1, 0, 0, 2]</code></example>
    public static IStream<T> Intercalate<T>(this IStream<IStream<T>> source, IEnumerable<T> separator)
    {
        var outer = Node.Of(source);
        return SharedPass<T>.Use(Input.Of(separator), outer.Extent.Extended, pass => outer.Intersperse(pass.Cached).Flatten());
    }
}

internal sealed class FlatMapNode<TSource, T>(Node<TSource> source, Func<TSource, IEnumerable<T>> selector)
    : Node<T>(source.Extent.Extended, source.Depth.Max(Depth.Dynamic).Deeper)
{
    public override Stepper<T> Open() => new FlatMapStepper<TSource, T>(source.Open(), selector);
}

internal sealed partial class FlatMapStepper<TSource, T>(Stepper<TSource> input, Func<TSource, IEnumerable<T>> selector) : SegmentStepper<T>
{
    protected override IDisposable Input => input;

    internal static Node<T> Inner(IEnumerable<T> sequence) => Streams.Input.Returned(sequence, nameof(StreamExtensions.FlatMap));

    protected override bool OpenSegment()
    {
        var found = input.Next(out var element);
        if (found)
        {
            Enter(Inner(selector(element)));
        }

        return found;
    }
}
