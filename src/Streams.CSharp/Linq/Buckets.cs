using System.Runtime.CompilerServices;

namespace Streams.Linq;

/// <summary>Elements filed by key, with the keys in first-seen order. Each key's array is made once, at its size.</summary>
internal sealed class Buckets<TKey, T>
{
    /// <summary>The most keys that room is made for on a guess.</summary>
    private const int MostExpected = 1 << 17;

    /// <summary>Room for this many costs less than growing to it.</summary>
    private const int FewKeys = 11;

    // One more than the key's place in order, so that a new key's 0 means none.
    private KeyPlaces<TKey> places;
    private Bucket[] inOrder;
    private Pooled<T> elements;
    private Pooled<int> placeOfElement;

    private Buckets(IEqualityComparer<TKey>? comparer, long room, int keys = 0)
    {
        keys = Math.Max(keys, (int)Math.Clamp(room, 1, FewKeys));
        (places, inOrder) = (new(comparer, comparesNull: true, keys), new Bucket[keys]);
        (elements, placeOfElement) = (new(room), new(room));
    }

    public int Count { get; private set; }

    /// <summary>The elements with a key, which may be none.</summary>
    public T[] this[TKey key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IndexOf(key) is >= 0 and var index ? inOrder[index].Elements : [];
    }

    /// <param name="source">The elements.</param>
    /// <param name="key">Gives the key of one.</param>
    /// <param name="comparer">The equality of keys.</param>
    /// <param name="isForJoin">Whether to leave out the elements whose key is null, and to expect that most keys differ.</param>
    public static Buckets<TKey, T> Of(Node<T> source, Func<T, TKey> key, IEqualityComparer<TKey>? comparer, bool isForJoin = false)
    {
        var keys = isForJoin && source.Extent.CanSeek ? (int)Math.Min(source.Length, MostExpected) : 0;
        var buckets = new Buckets<TKey, T>(comparer, Collector<T>.Guess(source), keys);
        BucketSink.Run(source, key, (buckets, isForJoin));
        return buckets.Finish();
    }

    public static Buckets<TKey, T> Of<TSource>(Node<TSource> source, Func<TSource, TKey> key, Func<TSource, T> element, IEqualityComparer<TKey>? comparer)
    {
        var buckets = new Buckets<TKey, T>(comparer, Collector<TSource>.Guess(source));
        source.ForEach(x => buckets.Add(key(x), element(x)));
        return buckets.Finish();
    }

    /// <summary>A key's place in order, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(TKey key) => places.Find(key) - 1;

    /// <summary>A function of each key and its elements, in order.</summary>
    public TResult[] ToArray<TResult>(Func<TKey, T[], TResult> make)
    {
        var results = new TResult[Count];
        for (var i = 0; i < results.Length; i++)
        {
            results[i] = make(inOrder[i].Key, inOrder[i].Elements);
        }

        return results;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(TKey key, T element)
    {
        ref var place = ref places.Slot(key);
        if (place == 0)
        {
            place = Open(key);
        }

        inOrder[place - 1].Count++;
        placeOfElement.Add(place - 1);
        elements.Add(element);
    }

    private int Open(TKey key)
    {
        if (Count == inOrder.Length)
        {
            Array.Resize(ref inOrder, (int)Math.Min(4L * Count, Array.MaxLength));
        }

        inOrder[Count].Key = key;
        return ++Count;
    }

    private Buckets<TKey, T> Finish()
    {
        foreach (ref var bucket in inOrder.AsSpan(0, Count))
        {
            (bucket.Elements, bucket.Count) = (new T[bucket.Count], 0);
        }

        var filed = elements.Span;
        var where = placeOfElement.Span;
        for (var i = 0; i < filed.Length; i++)
        {
            // Through a span, the store needs no check of the element's class.
            ref var bucket = ref inOrder[where[i]];
            bucket.Elements.AsSpan()[bucket.Count++] = filed[i];
        }

        elements.Release();
        placeOfElement.Release();
        return this;
    }

    private struct Bucket
    {
        public TKey Key;
        public T[] Elements;
        public int Count;
    }

    private sealed class BucketSink(Func<T, TKey> key, (Buckets<TKey, T>, bool) filing) : Terminal<T, TKey, (Buckets<TKey, T>, bool)>(key, filing)
    {
        public static void Run(Node<T> source, Func<T, TKey> key, (Buckets<TKey, T>, bool) filing) =>
            _ = TryCompiled(source, typeof(BucketSink), key, ref filing) ? filing : new BucketSink(key, filing).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref (Buckets<TKey, T> Buckets, bool SkipsNull) filing, T element, TKey key)
        {
            if (key is not null || !filing.SkipsNull)
            {
                filing.Buckets.Add(key, element);
            }

            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }
}
