using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>A new list of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 3).ToList().Count // 3</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<T> ToList<T>(this IStream<T> source)
    {
        var node = Node.Enter(source).Bounded();
        if (node.Extent.CanSeek || node is GatheringNode<T>)
        {
            return SizedList(node);
        }

        var collected = Collector<T>.Gather(node);
        var list = ListOf<T>(collected.Span);
        collected.Release();
        return list;
    }

    /// <summary>A new array of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 3).ToArray().Length // 3</code></example>
    public static T[] ToArray<T>(this IStream<T> source) => Node.Enter(source).Bounded().Collect();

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

    /// <summary>The list of a stream whose size is known before its first element, and so needs no buffer in between.</summary>
    private static List<T> SizedList<T>(Node<T> node) => node.TryGetSpan(out var span)
        ? ListOf(span)
        : node.Drain(new ListSink<T>(node.Extent.CanSeek ? Collector<T>.Length(node) : 0)).Finish();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static List<T> ListOf<T>(ReadOnlySpan<T> elements)
    {
        var list = new List<T>(elements.Length);
        CollectionsMarshal.SetCount(list, elements.Length);
        elements.CopyTo(CollectionsMarshal.AsSpan(list));
        return list;
    }

    /// <summary>Fills a list of the expected size in place, which is quicker than adding to it.</summary>
    private sealed class ListSink<T> : Sink<T>
    {
        private readonly List<T> list;
        private int count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ListSink(int expected) => CollectionsMarshal.SetCount(list = new(expected), expected);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool Accept(T element)
        {
            var places = CollectionsMarshal.AsSpan(list);
            var at = count++;
            if ((uint)at < (uint)places.Length)
            {
                places[at] = element;
            }
            else
            {
                list.Add(element);
            }

            return true;
        }

        public override bool AcceptAll(Items<T> items)
        {
            var span = items.Span;
            CollectionsMarshal.SetCount(list, Math.Max(list.Count, count + span.Length));
            span.CopyTo(CollectionsMarshal.AsSpan(list)[count..]);
            count += span.Length;
            return true;
        }

        public List<T> Finish()
        {
            if (count < list.Count)
            {
                CollectionsMarshal.SetCount(list, count);
            }

            return list;
        }
    }
}
