using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>One key of a sort, which breaks the ties of the keys before it.</summary>
internal abstract class SortKey<T>(SortKey<T>? earlier, bool descending)
{
    public SortKey<T>? Earlier => earlier;

    public bool IsDescending => descending;

    /// <summary>Whether the key is the element, which is an integer in its natural order.</summary>
    public bool IsIntegerItself { get; init; }

    public abstract Delegate Function { get; }

    /// <summary>
    /// Starts a column in front of <paramref name="columns"/>, and gives a sink that adds each element's key to it and then passes the
    /// element to <paramref name="next"/>, if there is one.
    /// </summary>
    public abstract Sink<T> Start(ref Column? columns, long room, Sorter<T>? next);
}

internal sealed class SortKey<T, TKey>(Func<T, TKey> key, IComparer<TKey>? comparer, bool descending, SortKey<T>? earlier)
    : SortKey<T>(earlier, descending)
{
    private readonly Func<T, TKey> key = key ?? throw new ArgumentNullException(nameof(key));

    public override Delegate Function => key;

    public override Sink<T> Start(ref Column? columns, long room, Sorter<T>? next)
    {
        var column = new Column<TKey>(Ordering.UnlessInlined(comparer), IsDescending, room, columns);
        columns = column;
        return new KeySink(key, column, next);
    }

    private sealed class KeySink(Func<T, TKey> key, Column<TKey> column, Sorter<T>? next) : KeyedSink<T, TKey>(key)
    {
        public override bool Accept(T element) => AcceptKeyed(element, Function(element));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool AcceptKeyed(T element, TKey key)
        {
            if (next is not { Worst: >= 0, HasOneKey: true } || !column.IsBeyond(key, next.Worst, before: next.IsFromEnd))
            {
                column.Add(key);
                next?.Add(element);
            }

            return true;
        }
    }
}
