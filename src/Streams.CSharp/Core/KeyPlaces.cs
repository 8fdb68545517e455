using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

// Null keys are kept beside the plain dictionary, never in it.
#pragma warning disable CS8714

namespace Streams;

/// <summary>A number for each key, null included, which is 0 until it is set.</summary>
internal struct KeyPlaces<TKey>
{
    private readonly Dictionary<TKey, int>? plain;
    private readonly Dictionary<Maybe<TKey>, int>? wrapped;
    private int placeOfNull;

    /// <param name="comparer">The equality of keys.</param>
    /// <param name="comparesNull">Whether that may find null equal to a key whose hash is 0, as in LINQ's lookups. If not, it never sees null.</param>
    /// <param name="capacity">How many keys to make room for.</param>
    public KeyPlaces(IEqualityComparer<TKey>? comparer, bool comparesNull = false, int capacity = 0)
    {
        if (comparesNull && comparer is not null && default(TKey) is null && comparer is not StringComparer)
        {
            wrapped = new(capacity, new NullHashesToZero(comparer));
        }
        else
        {
            plain = new(capacity, comparer);
        }
    }

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Slot(TKey key)
    {
        if (plain is null)
        {
            return ref CollectionsMarshal.GetValueRefOrAddDefault(wrapped!, new(key), out _);
        }

        return ref key is null ? ref placeOfNull : ref CollectionsMarshal.GetValueRefOrAddDefault(plain, key, out _);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(TKey key)
    {
        var place = placeOfNull;
        _ = plain is null ? wrapped!.TryGetValue(new(key), out place) : key is null || plain.TryGetValue(key, out place);
        return place;
    }

    private sealed class NullHashesToZero(IEqualityComparer<TKey> comparer) : IEqualityComparer<Maybe<TKey>>
    {
        public bool Equals(Maybe<TKey> x, Maybe<TKey> y) => comparer.Equals(x.Value, y.Value);

        public int GetHashCode(Maybe<TKey> key) => key.Value is { } value ? comparer.GetHashCode(value) : 0;
    }
}
