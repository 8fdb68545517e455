using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

// Null keys are kept beside the dictionary, never in it.
#pragma warning disable CS8714

namespace Streams;

/// <summary>The running state of <c>GroupOn</c>: an accumulator for each key, in first-seen order.</summary>
internal sealed class Groups<T, TKey, TResult>(Func<T, TKey> key, Reduction<T, TResult> reduction, IEqualityComparer<TKey>? comparer)
    : Accumulator<T, IReadOnlyDictionary<TKey, TResult>>
{
    // One more than the key's place in the list, so that a new entry's 0 means none.
    private readonly Dictionary<TKey, int> places = new(comparer);
    private readonly List<(TKey Key, Accumulator<T, TResult> State)> inOrder = [];
    private int placeOfNull;

    public Func<T, TKey> Key => key;

    public override void Add(T element) => Add(key(element), element);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TKey group, T element)
    {
        // Counting is the commonest reduction, and takes less time than a virtual call.
        var state = StateOf(group);
        if (state is Counter<T> counter)
        {
            counter.Add(element);
        }
        else
        {
            state.Add(element);
        }
    }

    public override void Merge(Accumulator<T, IReadOnlyDictionary<TKey, TResult>> later)
    {
        foreach (var (group, theirs) in ((Groups<T, TKey, TResult>)later).inOrder)
        {
            if (StateOf(group, ifNew: theirs) is var ours && ours != theirs)
            {
                ours.Merge(theirs);
            }
        }
    }

    public override IReadOnlyDictionary<TKey, TResult> Result()
    {
        var entries = new KeyValuePair<TKey, TResult>[inOrder.Count];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = new(inOrder[i].Key, inOrder[i].State.Result());
        }

        return new Table(entries, places, placeOfNull);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Accumulator<T, TResult> StateOf(TKey group, Accumulator<T, TResult>? ifNew = null)
    {
        ref var place = ref group is null ? ref placeOfNull : ref CollectionsMarshal.GetValueRefOrAddDefault(places, group, out _);
        if (place == 0)
        {
            place = Open(group, ifNew);
        }

        return inOrder[place - 1].State;
    }

    private int Open(TKey group, Accumulator<T, TResult>? state)
    {
        inOrder.Add((group, state ?? reduction.Start()));
        return inOrder.Count;
    }

    private sealed class Table(KeyValuePair<TKey, TResult>[] entries, Dictionary<TKey, int> places, int placeOfNull)
        : IReadOnlyDictionary<TKey, TResult>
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
            var place = key is null ? placeOfNull : places.GetValueOrDefault(key);
            value = place > 0 ? entries[place - 1].Value : default;
            return place > 0;
        }

        public IEnumerator<KeyValuePair<TKey, TResult>> GetEnumerator() => entries.AsEnumerable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
