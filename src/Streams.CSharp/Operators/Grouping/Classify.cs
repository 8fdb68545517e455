namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// One group for each predicate, in order and even if it is empty, of the elements that pass that test first. A further
    /// group holds the elements that pass none, if there are any.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(5, 50, 7, 500).Classify(x => x &lt; 10, x => x &lt; 100) // [[5, 7], [50], [500]]</code></example>
    public static IStream<IStream<T>> Classify<T>(this IStream<T> source, params Func<T, bool>[] predicates)
    {
        var node = Node.Of(source).Bounded();
        ArgumentNullException.ThrowIfNull(predicates);
        Func<T, bool>[] tests = [.. predicates];
        return Array.IndexOf(tests, null) is >= 0 and var missing
            ? throw new ArgumentException($"Classify was given null as predicate {missing}. Each group needs a test.", nameof(predicates))
            : Walk.Over(node, Extent.Finite, input => Steps(input, tests));

        static IEnumerator<Thunk<IStream<T>>> Steps(Stepper<T> input, Func<T, bool>[] tests)
        {
            List<T>[] groups = [.. tests.Select(static _ => new List<T>()), []];
            while (input.Next(out var element))
            {
                var group = 0;
                while (group < tests.Length && !tests[group](element))
                {
                    group++;
                }

                groups[group].Add(element);
            }

            foreach (var group in groups[^1].Count > 0 ? groups : groups[..^1])
            {
                yield return HandOver(group);
            }
        }
    }
}
