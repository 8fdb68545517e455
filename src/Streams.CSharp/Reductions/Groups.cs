using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>The running state of <c>GroupOn</c>: an accumulator for each key, in first-seen order.</summary>
internal sealed class Groups<T, TKey, TResult>(Func<T, TKey> key, Reduction<T, TResult> reduction, IEqualityComparer<TKey>? comparer)
    : Accumulator<T, IReadOnlyDictionary<TKey, TResult>>
{
    // Counting is the commonest reduction. It needs no object for a key, nor a call for an element.
    private readonly bool isCounting = (object)reduction == Counter<T>.Reduction;

    // One more than the key's place in order, so that a new key's 0 means none.
    private KeyPlaces<TKey> places = new(comparer);
    private Pooled<Group> inOrder = new(4);

    public override void Add(T element) => Add(key(element), element);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TKey key, T element)
    {
        ref var group = ref GroupOf(key);
        if (isCounting)
        {
            group.Count++;
        }
        else
        {
            (group.State ??= reduction.Start()).Add(element);
        }
    }

    public override void Merge(Accumulator<T> later)
    {
        var other = (Groups<T, TKey, TResult>)later;
        foreach (var theirs in other.inOrder.Span)
        {
            ref var ours = ref GroupOf(theirs.Key);
            ours.Count += theirs.Count;
            ours.State?.Merge(theirs.State!);
            ours.State ??= theirs.State;
        }

        other.inOrder.Release();
    }

    public override IReadOnlyDictionary<TKey, TResult> Result()
    {
        var groups = inOrder.Span;
        var entries = new KeyValuePair<TKey, TResult>[groups.Length];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = new(groups[i].Key, isCounting ? (TResult)(object)groups[i].Count : groups[i].State!.Result());
        }

        inOrder.Release();
        return new Table(entries, places);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Group GroupOf(TKey key)
    {
        ref var place = ref places.Slot(key);
        if (place == 0)
        {
            inOrder.Add(new() { Key = key });
            place = inOrder.Count;
        }

        return ref inOrder.Span[place - 1];
    }

    private struct Group
    {
        public TKey Key;
        public long Count;
        public Accumulator<T, TResult>? State;
    }

    private sealed class Table(KeyValuePair<TKey, TResult>[] entries, KeyPlaces<TKey> places) : IReadOnlyDictionary<TKey, TResult>
    {
        public int Count => entries.Length;

        public IEnumerable<TKey> Keys => entries.Select(static entry => entry.Key);

        public IEnumerable<TResult> Values => entries.Select(static entry => entry.Value);

        public TResult this[TKey key] => TryGetValue(key, out var value)
            ? value
            : throw new KeyNotFoundException($"GroupOn saw no element with the key {Display.Plain(key)}. TryGetValue accepts that.");

        public bool ContainsKey(TKey key) => TryGetValue(key, out _);

        public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TResult value)
        {
            var place = places.Find(key);
            value = place > 0 ? entries[place - 1].Value : default;
            return place > 0;
        }

        public IEnumerator<KeyValuePair<TKey, TResult>> GetEnumerator() => entries.AsEnumerable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
