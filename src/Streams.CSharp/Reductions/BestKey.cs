using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>The least or the greatest key so far. The first of equals keeps it.</summary>
internal struct BestKey<TKey>(IComparer<TKey>? comparer, bool greatest)
{
    private readonly IComparer<TKey>? comparer = Ordering.UnlessInlined(comparer);

    public TKey Best { readonly get; private set; } = default!;

    public bool IsSet { readonly get; private set; }

    /// <summary>Takes a key, and says whether it is the new best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryBeat(TKey key)
    {
        if (IsSet && !Beats(key))
        {
            return false;
        }

        (Best, IsSet) = (key, true);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Beats(TKey key)
    {
        var order = comparer is null ? Comparer<TKey>.Default.Compare(key, Best) : comparer.Compare(key, Best);
        return greatest ? order > 0 : order < 0;
    }
}
