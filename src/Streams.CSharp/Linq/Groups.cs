using System.Runtime.InteropServices;

namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>Groups the elements by a key, in first-seen order. Null is a key like any other.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb", "c").GroupBy(s => s.Length).Select(g => (g.Key, g.Count())) // [(1, 2), (2, 1)]</code></example>
    public static IStream<IGrouping<TKey, T>> GroupBy<T, TKey>(
        this IStream<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        return Summary.Of(Ending(source), all => Buckets<TKey, T>.Of(all, keySelector, comparer).ToArray(Grouping<TKey, T>.Of));
    }

    /// <summary>
    /// Groups a function of each element, which runs once, when that member of its group is read. If it needs what the source has
    /// open, read the groups before the traversal ends, or use <c>ToLookup</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(0, 2, 5).GroupBy(x => x % 2, x => 10 / x).Select(g => g.Last()) // [5, 2]</code></example>
    public static IStream<IGrouping<TKey, TElement>> GroupBy<T, TKey, TElement>(
        this IStream<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(elementSelector);
        var node = Ending(source);
        return !node.Depth.MayBorrow ? LazyGroups(node, keySelector, elementSelector, comparer)
            : LazyGroups(Walk.Over(node, node.Extent.Unsized, Keyed), static row => row.Key, static row => row.Element.Value, comparer);

        IEnumerator<Thunk<(TKey Key, Thunk<TElement> Element)>> Keyed(Stepper<T> input)
        {
            while (input.Next(out var row))
            {
                var (key, element) = (keySelector(row), Thunk.Of(row).Map(elementSelector));
                if (input.Loan is { IsOpen: true })
                {
                    element.Cell!.Settle();
                }

                yield return Thunk.Of((key, element));
            }
        }
    }

    /// <summary>A function of each key and its group, which runs when its result is read.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).GroupBy(x => x % 2, (key, xs) => xs.Sum()) // [4, 2]</code></example>
    public static IStream<TResult> GroupBy<T, TKey, TResult>(
        this IStream<T> source, Func<T, TKey> keySelector, Func<TKey, IEnumerable<T>, TResult> resultSelector, IEqualityComparer<TKey>? comparer = null) =>
        Results(source.GroupBy(keySelector, comparer), Given(resultSelector));

    /// <inheritdoc cref="GroupBy{T, TKey, TResult}(IStream{T}, Func{T, TKey}, Func{TKey, IEnumerable{T}, TResult}, IEqualityComparer{TKey})"/>
    public static IStream<TResult> GroupBy<T, TKey, TElement, TResult>(
        this IStream<T> source,
        Func<T, TKey> keySelector,
        Func<T, TElement> elementSelector,
        Func<TKey, IEnumerable<TElement>, TResult> resultSelector,
        IEqualityComparer<TKey>? comparer = null) =>
        Results(source.GroupBy(keySelector, elementSelector, comparer), Given(resultSelector));

    /// <summary>How many elements have each key, in first-seen order. As in LINQ, a null key throws; <c>GroupOn</c> takes one.</summary>
    /// <remarks>Forces everything. Memory: the distinct keys. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "b", "a").CountBy(s => s) // [[a, 2], [b, 1]]</code></example>
    public static IStream<KeyValuePair<TKey, int>> CountBy<T, TKey>(
        this IStream<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey>? keyComparer = null)
        where TKey : notnull => Ending(source).AggregateBy(keySelector, 0, static (count, _) => checked(count + 1), keyComparer);

    /// <summary>A fold for each key, in first-seen order, from a seed or a function of the key. As in LINQ, a null key throws.</summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).AggregateBy(x => x % 2, 0, (sum, x) => sum + x) // [[1, 4], [0, 2]]</code></example>
    public static IStream<KeyValuePair<TKey, TAccumulate>> AggregateBy<T, TKey, TAccumulate>(
        this IStream<T> source,
        Func<T, TKey> keySelector,
        Func<TKey, TAccumulate> seedSelector,
        Func<TAccumulate, T, TAccumulate> func,
        IEqualityComparer<TKey>? keyComparer = null)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(seedSelector);
        ArgumentNullException.ThrowIfNull(func);
        return Summary.Of(Ending(source), all =>
        {
            var states = new Dictionary<TKey, TAccumulate>(keyComparer);
            all.ForEach(element =>
            {
                var key = keySelector(element);
                ref var state = ref CollectionsMarshal.GetValueRefOrAddDefault(states, key, out var exists);
                state = func(exists ? state! : seedSelector(key), element);
            });
            return states.ToArray();
        });
    }

    /// <inheritdoc cref="AggregateBy{T, TKey, TAccumulate}(IStream{T}, Func{T, TKey}, Func{TKey, TAccumulate}, Func{TAccumulate, T, TAccumulate}, IEqualityComparer{TKey})"/>
    public static IStream<KeyValuePair<TKey, TAccumulate>> AggregateBy<T, TKey, TAccumulate>(
        this IStream<T> source,
        Func<T, TKey> keySelector,
        TAccumulate seed,
        Func<TAccumulate, T, TAccumulate> func,
        IEqualityComparer<TKey>? keyComparer = null)
        where TKey : notnull => source.AggregateBy(keySelector, seedSelector: _ => seed, func, keyComparer);

    /// <summary>For each element, its key and the running result of a fold over the elements with that key.</summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b", "a").ScanBy(s => s, _ => 0, (count, _, _) => count + 1) // [[a, 1], [b, 1], [a, 2]]</code></example>
    public static IStream<KeyValuePair<TKey, TState>> ScanBy<T, TKey, TState>(
        this IStream<T> source,
        Func<T, TKey> keySelector,
        Func<TKey, TState> seedSelector,
        Func<TState, TKey, T, TState> accumulator,
        IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(seedSelector);
        ArgumentNullException.ThrowIfNull(accumulator);
        var node = Node.Of(source);
        return Fresh.Over(node, node.Extent.Unsized, all =>
        {
            var (places, states) = (new KeyPlaces<TKey>(comparer), new List<TState>());
            return all.Scan(default(KeyValuePair<TKey, TState>), (_, element) =>
            {
                var key = keySelector(element);
                ref var place = ref places.Slot(key);
                if (place == 0)
                {
                    states.Add(seedSelector(key));
                    place = states.Count;
                }

                return new(key, states[place - 1] = accumulator(states[place - 1], key, element));
            });
        });
    }

    private static Node<IGrouping<TKey, TElement>> LazyGroups<T, TKey, TElement>(
        Node<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector, IEqualityComparer<TKey>? comparer)
    {
        return Summary.Of(source, all => Buckets<TKey, T>.Of(all, keySelector, comparer).ToArray(Group), staysOpen: true);

        IGrouping<TKey, TElement> Group(TKey key, T[] inputs) => new LazyGrouping<TKey, T, TElement>(key, new(inputs, elementSelector));
    }

    private static IStream<TResult> Results<TKey, T, TResult>(IStream<IGrouping<TKey, T>> groups, Func<TKey, IEnumerable<T>, TResult> result) =>
        groups.Map(group => result(group.Key, group));
}
