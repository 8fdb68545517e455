namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The elements up to the first one that passes a test, which is included. An element is tested only when the position
    /// after it is asked for.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).TakeUntil(x => x % 3 == 0) // [1, 2, 3]</code></example>
    public static IStream<T> TakeUntil<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(predicate);
        return Pick.From(node, node.Extent.Cut, input => Stops(input, predicate));

        static IEnumerator<Stepper<T>> Stops(Stepper<T> input, Func<T, bool> predicate)
        {
            for (var matched = false; !matched && input.TryAdvance(); matched = predicate(input.Current))
            {
                yield return input;
            }
        }
    }
}
