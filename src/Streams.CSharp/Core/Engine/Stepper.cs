using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The base of the library's own thriters. It adds three ways to move in fewer calls: <see cref="TryAdvance"/>,
/// <see cref="Next"/> and <see cref="Skip"/>. Each stays at the end once it is there.
/// </summary>
internal abstract partial class Stepper<T> : Thriter<T>
{
    // The window: elements that Next can take with no virtual call. It is empty unless the stepper reads an array.
    internal T[]? items;
    internal int index;
    internal int end;

    public bool InWindow => index < end;

    public sealed override void AdvanceNext()
    {
        if (!HasNext() || !TryAdvance())
        {
            throw Errors.PastTheEnd();
        }
    }

    /// <summary>Moves on without forcing. After false, there is no current element.</summary>
    public abstract bool TryAdvance();

    /// <summary>
    /// <see cref="TryAdvance"/>, except that at the end it stays on the last element. The segment that this came from then
    /// stays open, for a caller that holds it unforced.
    /// </summary>
    public bool AdvanceIfAny() => HasNext() && TryAdvance();

    /// <summary>
    /// Moves on and forces, keeping nothing: afterwards there is no current element. If it throws, the caller treats
    /// that as a failure of its own spine, and does nothing more with this stepper than dispose it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next(out T value)
    {
        var at = index;
        if (at < end)
        {
            value = items![at];
            index = at + 1;
            return true;
        }

        return Pull(out value);
    }

    /// <summary>
    /// Passes up to <paramref name="count"/> positions without forcing, and gives how many there were.
    /// Afterwards there is no current element.
    /// </summary>
    public virtual long Skip(long count)
    {
        var passed = 0L;
        while (passed < count && TryAdvance())
        {
            passed++;
        }

        return passed;
    }

    /// <summary><see cref="Next"/>, when the window is empty.</summary>
    protected virtual bool Pull(out T value)
    {
        var found = TryAdvance();
        value = found ? Current : default!;
        return found;
    }
}
