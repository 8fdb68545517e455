namespace Streams;

/// <summary>
/// How deep a traversal can recurse before it meets a stack check. It is counted when a pipeline is built, so a
/// shallow pipeline has no checks at all.
/// </summary>
/// <param name="Levels">The operators stacked since the last check.</param>
/// <param name="IsDynamic">Whether a traversal opens streams that are not known yet, and so may recurse.</param>
internal readonly record struct Depth(byte Levels, bool IsDynamic)
{
    /// <summary>The levels that fit, with room to spare, in the stack that a passed check guarantees.</summary>
    private const int GuardedFrom = 64;

    public static Depth Dynamic => new(0, true);

    public bool NeedsGuard => Levels >= GuardedFrom;

    public Depth Deeper => new((byte)(Levels + 1), IsDynamic);

    public Depth Max(Depth other) => new(Math.Max(Levels, other.Levels), IsDynamic | other.IsDynamic);
}
