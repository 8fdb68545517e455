using System.Runtime.InteropServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>A new list of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 3).ToList().Count // 3</code></example>
    public static List<T> ToList<T>(this IStream<T> source)
    {
        var node = Node.Enter(source).Bounded();
        if (node.Extent.CanSeek)
        {
            return node.TryGetSpan(out var span) ? [.. span] : node.Drain(new ListSink<T>(new(Capacity(node)))).List;
        }

        var collected = node.Drain(new Collector<T>());
        var list = new List<T>(collected.Count);
        CollectionsMarshal.SetCount(list, collected.Count);
        collected.MoveTo(CollectionsMarshal.AsSpan(list));
        return list;
    }

    /// <summary>A new array of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 3).ToArray().Length // 3</code></example>
    public static T[] ToArray<T>(this IStream<T> source)
    {
        var node = Node.Enter(source).Bounded();
        if (node.Extent.CanSeek)
        {
            return node.TryGetSpan(out var span) ? span.ToArray() : node.Drain(new ArraySink<T>(new T[Capacity(node)])).Array;
        }

        var collected = node.Drain(new Collector<T>());
        var array = new T[collected.Count];
        collected.MoveTo(array);
        return array;
    }

    /// <summary>A new set of the elements.</summary>
    /// <remarks>Forces everything. Memory: the distinct elements. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 1).ToSet().Count // 2</code></example>
    public static HashSet<T> ToSet<T>(this IStream<T> source, IEqualityComparer<T>? comparer = null)
    {
        var set = new HashSet<T>(comparer);
        Node.Of(source).Bounded().ForEach(x => set.Add(x));
        return set;
    }

    /// <summary>Two lists: the elements that pass a test, and the rest.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Partition(x => x != 2).Matching.Count // 2</code></example>
    public static (List<T> Matching, List<T> Others) Partition<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        List<T> matching = [], others = [];
        Node.Of(source).Bounded().ForEach(x => (predicate(x) ? matching : others).Add(x));
        return (matching, others);
    }

    private static int Capacity<T>(Node<T> node) =>
        node.Count is var size && size <= Array.MaxLength ? (int)size
        : throw new InvalidOperationException($"The stream has {size} elements, more than an array or a list can hold. Bound it first with Take.");

    private readonly struct ListSink<T>(List<T> list) : ISink<T>
    {
        public List<T> List => list;

        public bool Accept(T element)
        {
            list.Add(element);
            return true;
        }
    }

    private struct ArraySink<T>(T[] array) : ISink<T>
    {
        private int count;

        public readonly T[] Array => array;

        public bool Accept(T element)
        {
            array[count++] = element;
            return true;
        }
    }
}
