using System.Diagnostics.CodeAnalysis;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The stream, or if it is empty one position, whose element is computed when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().DefaultIfEmpty(() => 7) // [7]</code></example>
    public static IStream<T> DefaultIfEmpty<T>(this IStream<T> source, [AllowNull] Func<T> fallback)
    {
        var node = Node.Of(source);
        fallback = Fallback.Checked(fallback);
        return node.Extent.CanSeek && !node.Extent.IsResizable
            ? node.Count > 0 ? node : Source.Delay(fallback)
            : new IfEmptyNode<T>(node, Node.Of(Source.Delay(fallback)));
    }

    /// <summary>The stream, or <paramref name="fallback"/> alone if it is empty.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().DefaultIfEmpty(7) // [7]</code></example>
    public static IStream<T> DefaultIfEmpty<T>(this IStream<T> source, T fallback) => source.DefaultIfEmpty(() => fallback);

    /// <summary>
    /// The empty stream if <paramref name="condition"/> holds, in which case the source is never opened; otherwise the
    /// stream.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).EmptyIf(true) // []</code></example>
    public static IStream<T> EmptyIf<T>(this IStream<T> source, bool condition)
    {
        var node = Node.Of(source);
        return condition ? ArrayNode<T>.Empty : node;
    }
}

internal sealed class IfEmptyNode<T>(Node<T> source, Node<T> fallback)
    : StageNode<T, T>(source, source.Extent.Unsized, source.Depth.Deeper, Traits.None, default)
{
    public override long? KnownLength => Source.KnownLength is { } length ? Math.Max(length, 1) : null;

    public override Stepper<T> Open() => Pick.From(Source, fallback, Extent, Steps).Open();

    public override Node<T> ForFirst(long count) => Over(Source.ForFirst(count));

    public override Node<T> ForLast(long count) => Over(Source.ForLast(count));

    public IfEmptyNode<T> Over(Node<T> other) => other == Source ? this : new(other, fallback);

    private static IEnumerator<Stepper<T>> Steps(Stepper<T> input, Stepper<T> fallback)
    {
        for (var chosen = input.HasNext() ? input : fallback; chosen.AdvanceIfAny();)
        {
            yield return chosen;
        }
    }
}
