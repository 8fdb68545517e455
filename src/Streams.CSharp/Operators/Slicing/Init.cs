namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// All but the last position. An empty stream throws <see cref="EmptySourceException"/>: at the call if that is already
    /// known, and otherwise when it is traversed.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Init() // [1, 2]</code></example>
    public static IStream<T> Init<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return node.IsAlwaysEmpty ? throw Errors.Empty(nameof(Init)) : Pick.From(node, node.Extent.Unsized, Steps);

        static IEnumerator<Stepper<T>> Steps(Stepper<T> input)
        {
            if (!input.HasNext())
            {
                throw Errors.Empty(nameof(Init));
            }

            while (input.TryAdvance() && input.HasNext())
            {
                yield return input;
            }
        }
    }
}
