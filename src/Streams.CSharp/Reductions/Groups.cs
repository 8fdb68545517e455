using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

// Null keys are kept beside the dictionaries, never in them.
#pragma warning disable CS8714

namespace Streams;

/// <summary>The running state of <c>GroupOn</c>: an accumulator for each key, in first-seen order.</summary>
internal sealed class Groups<T, TKey, TResult>(Func<T, TKey> key, Reduction<T, TResult> reduction, IEqualityComparer<TKey>? comparer)
    : Accumulator<T, IReadOnlyDictionary<TKey, TResult>>
{
    private readonly Dictionary<TKey, Accumulator<T, TResult>?> byKey = new(comparer);
    private readonly List<(TKey Key, Accumulator<T, TResult> State)> inOrder = [];
    private Accumulator<T, TResult>? forNull;

    public override void Add(T element)
    {
        var group = key(element);
        ref var state = ref Slot(group);
        (state ??= Opened(group, reduction.Start())).Add(element);
    }

    public override void Merge(Accumulator<T, IReadOnlyDictionary<TKey, TResult>> later)
    {
        foreach (var (group, theirs) in ((Groups<T, TKey, TResult>)later).inOrder)
        {
            ref var state = ref Slot(group);
            state?.Merge(theirs);
            state ??= Opened(group, theirs);
        }
    }

    public override IReadOnlyDictionary<TKey, TResult> Result() =>
        new Table([.. inOrder.Select(static group => KeyValuePair.Create(group.Key, group.State.Result()))], comparer);

    private ref Accumulator<T, TResult>? Slot(TKey group) =>
        ref group is null ? ref forNull : ref CollectionsMarshal.GetValueRefOrAddDefault(byKey, group, out _);

    private Accumulator<T, TResult> Opened(TKey group, Accumulator<T, TResult> state)
    {
        inOrder.Add((group, state));
        return state;
    }

    private sealed class Table(KeyValuePair<TKey, TResult>[] entries, IEqualityComparer<TKey>? comparer) : IReadOnlyDictionary<TKey, TResult>
    {
        private readonly int nullEntry = Array.FindIndex(entries, static entry => entry.Key is null);

        // Built at the first look-up, since many results are only enumerated.
        private Dictionary<TKey, TResult>? byKey;

        public int Count => entries.Length;

        public IEnumerable<TKey> Keys => entries.Select(static entry => entry.Key);

        public IEnumerable<TResult> Values => entries.Select(static entry => entry.Value);

        public TResult this[TKey key] => TryGetValue(key, out var value)
            ? value
            : throw new KeyNotFoundException($"GroupOn saw no element with the key {Display.Plain(key)}. TryGetValue accepts that.");

        public bool ContainsKey(TKey key) => TryGetValue(key, out _);

        public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TResult value)
        {
            if (key is not null)
            {
                return (byKey ??= new(entries.Where(static entry => entry.Key is not null), comparer)).TryGetValue(key, out value);
            }

            value = nullEntry < 0 ? default : entries[nullEntry].Value;
            return nullEntry >= 0;
        }

        public IEnumerator<KeyValuePair<TKey, TResult>> GetEnumerator() => entries.AsEnumerable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
