using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>One key of a sort, which breaks the ties of the keys before it.</summary>
internal abstract class SortKey<T>(SortKey<T>? earlier, bool descending)
{
    public SortKey<T>? Earlier => earlier;

    public bool IsDescending => descending;

    /// <summary>Whether the key is the element, which is an integer in its natural order.</summary>
    public bool IsIntegerItself { get; init; }

    /// <summary>For a later key: starts its column in front of the others, and gives what adds an element's key to that.</summary>
    public abstract Action<T> Start(ref Column? columns, long room);

    /// <summary>For the first key: starts its column likewise, and feeds a traversal to it and to the sorter.</summary>
    public abstract void Feed(Node<T> source, Sorter<T> sorter, ref Column? columns, long room);
}

internal sealed class SortKey<T, TKey>(Func<T, TKey> key, IComparer<TKey>? comparer, bool descending, SortKey<T>? earlier)
    : SortKey<T>(earlier, descending)
{
    private readonly Func<T, TKey> key = key ?? throw new ArgumentNullException(nameof(key));

    public override Action<T> Start(ref Column? columns, long room)
    {
        var column = NewColumn(ref columns, room);
        return element => column.Add(key(element));
    }

    public override void Feed(Node<T> source, Sorter<T> sorter, ref Column? columns, long room) =>
        KeySink.Run(source, key, (NewColumn(ref columns, room), sorter));

    private Column<TKey> NewColumn(ref Column? columns, long room)
    {
        var column = new Column<TKey>(Ordering.UnlessInlined(comparer), IsDescending, room, columns);
        columns = column;
        return column;
    }

    private sealed class KeySink(Func<T, TKey> key, (Column<TKey>, Sorter<T>) sort) : Terminal<T, TKey, (Column<TKey>, Sorter<T>)>(key, sort)
    {
        public static void Run(Node<T> source, Func<T, TKey> key, (Column<TKey>, Sorter<T>) sort) =>
            _ = TryCompiled(source, typeof(KeySink), key, ref sort) ? sort : new KeySink(key, sort).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref (Column<TKey> Keys, Sorter<T> Rows) sort, T element, TKey key)
        {
            var (keys, rows) = sort;
            if (rows.Worst < 0 || !rows.HasOneKey || !keys.IsBeyond(key, rows.Worst, before: rows.IsFromEnd))
            {
                keys.Add(key);
                rows.Add(element);
            }

            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }
}
