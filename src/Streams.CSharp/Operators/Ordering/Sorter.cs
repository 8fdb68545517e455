namespace Streams;

/// <summary>One key of a sort, with its value for each row that is held.</summary>
internal abstract class SortColumn<T>
{
    public static Func<SortColumn<T>> For<TKey>(Func<T, TKey> key, IComparer<TKey>? comparer, bool descending)
    {
        ArgumentNullException.ThrowIfNull(key);
        return () => new Keyed<TKey>(key, Ordering.OrDefault(comparer), descending);
    }

    public abstract void Set(int row, T element);

    public abstract int Compare(int left, int right);

    private sealed class Keyed<TKey>(Func<T, TKey> key, IComparer<TKey> comparer, bool descending) : SortColumn<T>
    {
        private readonly List<TKey> keys = [];

        public override void Set(int row, T element) => Sorter<T>.Store(keys, row, key(element));

        public override int Compare(int left, int right) =>
            descending ? comparer.Compare(keys[right], keys[left]) : comparer.Compare(keys[left], keys[right]);
    }
}

/// <summary>One run of a stable sort. The framework's sorts will not do: they wrap a comparer's exceptions.</summary>
internal sealed class Sorter<T>(SortColumn<T>[] columns) : IComparer<int>
{
    private readonly List<(T Element, long Position)> rows = [];

    public static void Store<TValue>(List<TValue> list, int index, TValue value)
    {
        if (index == list.Count)
        {
            list.Add(value);
        }
        else
        {
            list[index] = value;
        }
    }

    /// <summary>The first <paramref name="limit"/> elements in order, holding no more rows than that and one spare.</summary>
    public IEnumerator<Thunk<T>> Sort(Stepper<T> input, long limit)
    {
        PriorityQueue<int, int>? largestFirst = null;
        var free = 0;
        for (var position = 0L; input.Next(out var element); position++)
        {
            Store(rows, free, (element, position));
            foreach (var column in columns)
            {
                column.Set(free, element);
            }

            if (position < limit)
            {
                free++;
                continue;
            }

            largestFirst ??= new(Enumerable.Range(0, free).Select(row => (row, row)), Comparer<int>.Create((a, b) => Compare(b, a)));
            free = largestFirst.EnqueueDequeue(free, free);
        }

        int[] order = [.. Enumerable.Range(0, rows.Count).Where(row => row != free)];
        MergeSort([.. order], order);
        foreach (var row in order)
        {
            yield return Thunk.Of(rows[row].Element);
        }
    }

    public int Compare(int x, int y)
    {
        foreach (var column in columns)
        {
            if (column.Compare(x, y) is not 0 and var order)
            {
                return order;
            }
        }

        return rows[x].Position.CompareTo(rows[y].Position);
    }

    /// <summary>Sorts into <paramref name="target"/>. Both spans start with the same rows.</summary>
    private void MergeSort(Span<int> scratch, Span<int> target)
    {
        if (target.Length < 2)
        {
            return;
        }

        var middle = target.Length / 2;
        MergeSort(target[..middle], scratch[..middle]);
        MergeSort(target[middle..], scratch[middle..]);
        for (int left = 0, right = middle, i = 0; i < target.Length; i++)
        {
            var fromLeft = right == target.Length || (left < middle && Compare(scratch[left], scratch[right]) <= 0);
            target[i] = scratch[fromLeft ? left++ : right++];
        }
    }
}
