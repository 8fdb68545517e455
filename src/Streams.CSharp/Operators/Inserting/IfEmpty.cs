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
            : Walk.Over(node, node.Extent.Unsized, input => Steps(input, fallback));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, Func<T> fallback)
        {
            yield return input.TryAdvance() ? input.DelayedCurrent : Thunk.Delay(fallback);
            while (input.AdvanceIfAny())
            {
                yield return input.DelayedCurrent;
            }
        }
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
