namespace Streams;

/// <summary>
/// How deep a traversal can recurse before it meets a stack check, and what may lie at the bottom. It is counted when a
/// pipeline is built, so a shallow pipeline has no checks at all.
/// </summary>
internal readonly struct Depth
{
    /// <summary>The levels that fit, with room to spare, in the stack that a passed check guarantees.</summary>
    private const int GuardedFrom = 64;

    private const int LevelBits = 0xFF, DynamicBit = 0x100, MemoizedBit = 0x200, SharesBit = 0x400, BorrowsBit = 0x800, BorrowedBit = 0x1000;

    private readonly ushort bits;

    public Depth(int bits) => this.bits = (ushort)bits;

    public static Depth Dynamic => new(DynamicBit | BorrowsBit);

    public static Depth Borrowing => new(BorrowsBit);

    public static Depth Borrowed => new(BorrowsBit | BorrowedBit);

    public static Depth Memoized => new(MemoizedBit);

    /// <summary>All that the constructor needs.</summary>
    public ushort Bits => bits;

    /// <summary>The operators stacked since the last check.</summary>
    public int Levels => bits & LevelBits;

    /// <summary>Whether a traversal opens streams that are not known yet, and so may recurse.</summary>
    public bool IsDynamic => (bits & DynamicBit) != 0;

    /// <summary>Whether it reads a memoized stream, whose positions all stay alive for as long as the node does.</summary>
    public bool IsMemoized => (bits & MemoizedBit) != 0;

    /// <summary>Whether several positions may use one element, so that reading them by index takes a <see cref="Trail"/>.</summary>
    public bool Shares => (bits & SharesBit) != 0;

    /// <summary>Whether a source of borrowed rows may be among those that it reads.</summary>
    public bool MayBorrow => (bits & BorrowsBit) != 0;

    /// <summary>Whether a call of <c>Borrowed</c> is known to be.</summary>
    public bool IsBorrowed => (bits & BorrowedBit) != 0;

    public bool NeedsGuard => Levels >= GuardedFrom;

    public Depth Deeper => new(bits + 1);

    /// <summary>The depth of an operator that uses an element in several positions.</summary>
    public Depth Sharing => new(bits | SharesBit);

    /// <summary>The depth behind a stack check.</summary>
    public Depth Guarded => new(bits & ~(LevelBits | DynamicBit));

    public Depth Max(Depth other) => new(Math.Max(Levels, other.Levels) | ((bits | other.bits) & ~LevelBits));
}
