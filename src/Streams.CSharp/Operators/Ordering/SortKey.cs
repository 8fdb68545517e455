using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>One key of a sort, which breaks the ties of the keys before it.</summary>
internal abstract class SortKey<T>(SortKey<T>? earlier, bool descending)
{
    public SortKey<T>? Earlier => earlier;

    public bool IsDescending => descending;

    /// <summary>Whether the key is the element, which is an integer in its natural order.</summary>
    public bool IsIntegerItself { get; init; }

    /// <summary>Whether it is computed only for rows that tie by the earlier keys. So a first key is not computed for a lone row.</summary>
    public bool IsOnlyForTies { get; init; }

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
        if (IsOnlyForTies)
        {
            var late = new LateColumn<T, TKey>(key, Order(), IsDescending, room, columns);
            columns = late;
            return late.AddRow;
        }

        var column = NewColumn(ref columns, room);
        return element => column.Add(key(element));
    }

    public override void Feed(Node<T> source, Sorter<T> sorter, ref Column? columns, long room)
    {
        var sort = (NewColumn(ref columns, room), sorter);
        if (IsOnlyForTies && !(source.Extent.CanSeek && source.Length > sorter.Patience))
        {
            var waiting = new Waiting(key, sort, sorter.Patience);
            source.ForEach(waiting.Add);
            waiting.End();
        }
        else
        {
            KeySink.Run(source, key, sort);
        }
    }

    private Column<TKey> NewColumn(ref Column? columns, long room)
    {
        var column = new Column<TKey>(Order(), IsDescending, room, columns);
        columns = column;
        return column;
    }

    // The default order of strings looks up the culture for each comparison.
    private IComparer<TKey>? Order() => typeof(TKey) == typeof(string) && comparer == Comparer<TKey>.Default
        ? (IComparer<TKey>)StringComparer.CurrentCulture
        : Ordering.UnlessInlined(comparer);

    /// <summary>Holds the first rows back, and computes no key unless there are more than those.</summary>
    private sealed class Waiting(Func<T, TKey> key, (Column<TKey>, Sorter<T>) sort, long patience)
    {
        private (Column<TKey>, Sorter<T>) sort = sort;
        private Pooled<T> held = new(patience);
        private bool isOver;

        public void Add(T element)
        {
            if (!isOver)
            {
                if (held.Count < patience)
                {
                    held.Add(element);
                    return;
                }

                Release(key);
            }

            KeySink.Step(ref sort, element, key(element));
        }

        public void End()
        {
            if (!isOver)
            {
                Release(static _ => default!);
            }
        }

        private void Release(Func<T, TKey> keyOf)
        {
            isOver = true;
            foreach (var element in held.Span)
            {
                KeySink.Step(ref sort, element, keyOf(element));
            }

            held.Release();
        }
    }

    private sealed class KeySink(Func<T, TKey> key, (Column<TKey>, Sorter<T>) sort) : Terminal<T, TKey, (Column<TKey>, Sorter<T>)>(key, sort)
    {
        public static void Run(Node<T> source, Func<T, TKey> key, (Column<TKey>, Sorter<T>) sort) =>
            _ = TryCompiled(source, typeof(KeySink), key, ref sort) ? sort : new KeySink(key, sort).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref (Column<TKey> Keys, Sorter<T> Rows) sort, T element, TKey key)
        {
            var (keys, rows) = sort;
            if (rows.Worst < 0 || !rows.AdmitsByFirstKey || !keys.IsBeyond(key, rows.Worst, before: rows.IsFromEnd))
            {
                keys.Add(key);
                rows.Add(element);
            }

            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }
}
