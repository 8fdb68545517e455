using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The distinct elements that are in both sorted streams; also <c>source &amp; other</c>. Of equal elements it gives
    /// the first in <paramref name="source"/>.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Progression(0, 3).AsSorted().Intersect(Source.Progression(0, 5).AsSorted()).Take(3) // [0, 15, 30]</code></example>
    public static SortedStream<T> Intersect<T>(this SortedStream<T> source, SortedStream<T> other) => Keep(source, other, Sides.Both);

    /// <summary>
    /// The distinct elements that are in either sorted stream; also <c>source | other</c>. Of equal elements it gives the first,
    /// from <paramref name="source"/> if that has one.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 1, 3).AsSorted().Union(Source.Of(2, 3).AsSorted()) // [1, 2, 3]</code></example>
    public static SortedStream<T> Union<T>(this SortedStream<T> source, SortedStream<T> other) =>
        Keep(source, other, Sides.Left | Sides.Both | Sides.Right);

    /// <summary>The distinct elements of a sorted stream that are not in another; also <c>source - other</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 1, 3).AsSorted().Except(Source.Of(2, 3).AsSorted()) // [1]</code></example>
    public static SortedStream<T> Except<T>(this SortedStream<T> source, SortedStream<T> other) => Keep(source, other, Sides.Left);

    /// <summary>The distinct elements that are in just one of two sorted streams; also <c>source ^ other</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 1, 3).AsSorted().SymmetricExcept(Source.Of(2, 3).AsSorted()) // [1, 2]</code></example>
    public static SortedStream<T> SymmetricExcept<T>(this SortedStream<T> source, SortedStream<T> other) =>
        Keep(source, other, Sides.Left | Sides.Right);

    private static SortedStream<T> Keep<T>(SortedStream<T> source, SortedStream<T> other, Sides kept, [CallerMemberName] string operation = "")
    {
        SortedStream<T>.RequireSameOrder(source, other, operation);
        var (left, right) = (source.AsNode(), other.AsNode());
        var extent = kept switch
        {
            Sides.Both => left.Extent.Min(right.Extent),
            Sides.Left => left.Extent,
            _ => left.Extent.Plus(right.Extent),
        };
        return new(source.Comparer, extent, left.Depth.Max(right.Depth).Deeper, () =>
            new SetStepper<T>(source.Open(), other.Open(), source.Comparer, kept));
    }
}

/// <summary>The three regions of two overlapping sets.</summary>
[Flags]
internal enum Sides : byte { Left = 1, Both = 2, Right = 4 }

/// <summary>Walks two sorted inputs in step, and gives the distinct elements that fall in the kept regions.</summary>
internal sealed class SetStepper<T>(SortedStepper<T> left, SortedStepper<T> right, IComparer<T> comparer, Sides kept)
    : SortedStepper<T>(left, right)
{
    private bool hasLeft;
    private bool hasRight;

    // Where the last element came from. Those inputs move on only when another element is asked for.
    private Sides used = Sides.Both;

    // The last element that was given or matched. Its duplicates are passed over.
    private Maybe<T> settled;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Read(out T value)
    {
        while (Advance())
        {
            var order = !hasRight ? -1 : !hasLeft ? 1 : left.CompareHeads(right, comparer);
            used = order < 0 ? Sides.Left : order > 0 ? Sides.Right : Sides.Both;
            if ((used & (kept | Sides.Both)) == 0)
            {
                continue;
            }

            value = order > 0 ? right.Head : left.Head;
            if (!settled.TryGetValue(out var last) || comparer.Compare(last, value) != 0)
            {
                settled = Maybe.Some(value);
                if ((used & kept) != 0)
                {
                    return true;
                }
            }
        }

        CheckRest();
        value = default!;
        return false;
    }

    /// <summary>Replaces the heads that were used, and says whether anything that is left could be kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Advance()
    {
        if (used != Sides.Right)
        {
            hasLeft = left.MoveHead();
        }

        if (!hasLeft && (kept & Sides.Right) == 0)
        {
            return false;
        }

        if (used != Sides.Left)
        {
            hasRight = right.MoveHead();
        }

        return hasRight || (hasLeft && (kept & Sides.Left) != 0);
    }
}
