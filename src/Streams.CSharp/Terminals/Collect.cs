using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

public static partial class StreamExtensions
{
    private const int FewPlaces = 16;

    /// <summary>A new list of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 3).ToList().Count // 3</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<T> ToList<T>(this IStream<T> source)
    {
        var node = Node.Of(source).Bounded();
        if (node.Extent.CanSeek)
        {
            return node.TryGetSpan(out var span) ? ListOf(span) : ListSink<T>.Run(node, Collector<T>.Length(node.Entered()));
        }

        // A buffer in between lets the list be allocated once, at its size. A few spare places cost less than that.
        var guess = Collector<T>.Guess(node);
        if ((node.Extent.IsFinite && guess <= FewPlaces) || node is GatheringNode<T, T>)
        {
            return ListSink<T>.Run(node, guess <= FewPlaces ? (int)guess : 0);
        }

        var collected = Collector<T>.Run(node, new(guess));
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
        var node = Node.Of(source).Bounded();
        var set = new HashSet<T>(node.TryGetSpan(out var span) ? span.Length : 0, comparer);
        node.ForEach(x => set.Add(x));
        if (set.Count < set.Capacity / 4)
        {
            set.TrimExcess();
        }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static List<T> ListOf<T>(ReadOnlySpan<T> elements)
    {
        var list = new List<T>(elements.Length);
        CollectionsMarshal.SetCount(list, elements.Length);
        elements.CopyTo(CollectionsMarshal.AsSpan(list));
        return list;
    }

    /// <summary>Fills a list of the expected size in place, which is quicker than adding to it.</summary>
    private sealed class ListSink<T>((List<T>, int) filling) : Terminal<T, (List<T> List, int Count)>(filling)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static List<T> Run(Node<T> source, int expected)
        {
            var (list, count) = (new List<T>(expected), 0);
            CollectionsMarshal.SetCount(list, expected);
            var filling = (list, count);
            (_, count) = TryCompiled(source, typeof(ListSink<T>), null, ref filling) ? filling : new ListSink<T>(filling).Drain(source);
            CollectionsMarshal.SetCount(list, count);
            return list;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref (List<T> List, int Count) filling, T element)
        {
            var places = CollectionsMarshal.AsSpan(filling.List);
            var at = filling.Count++;
            if ((uint)at < (uint)places.Length)
            {
                places[at] = element;
            }
            else
            {
                filling.List.Add(element);
            }

            return true;
        }

        public override bool Accept(T element) => Step(ref State, element);

        public override bool AcceptAll(Items<T> items)
        {
            var (list, count) = State;
            var span = items.Span;
            CollectionsMarshal.SetCount(list, Math.Max(list.Count, State.Count += span.Length));
            span.CopyTo(CollectionsMarshal.AsSpan(list)[count..]);
            return true;
        }
    }
}
