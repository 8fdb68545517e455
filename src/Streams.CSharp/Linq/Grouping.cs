using System.Collections;
using System.Collections.ObjectModel;

namespace Streams.Linq;

/// <summary>A group of plain elements. It is a list, so that LINQ counts and indexes it at once.</summary>
internal sealed class Grouping<TKey, T>(TKey key, T[] elements) : ReadOnlyCollection<T>(elements), IGrouping<TKey, T>
{
    public TKey Key => key;

    public static IGrouping<TKey, T> Of(TKey key, T[] elements) => new Grouping<TKey, T>(key, elements);
}

internal sealed class Lookup<TKey, T>(Buckets<TKey, T> buckets) : ILookup<TKey, T>, IReadOnlyCollection<IGrouping<TKey, T>>
{
    private readonly IGrouping<TKey, T>[] groups = buckets.ToArray(Grouping<TKey, T>.Of);

    public int Count => groups.Length;

    public IEnumerable<T> this[TKey key] => buckets.IndexOf(key) is >= 0 and var index ? groups[index] : [];

    public bool Contains(TKey key) => buckets.IndexOf(key) >= 0;

    public IEnumerator<IGrouping<TKey, T>> GetEnumerator() => groups.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
