using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>The kinds of node that a compiled loop can stand in for.</summary>
internal enum Kind
{
    Array = 1,
    List,
    Sequence,
    Indexed,
    Map,
    MapIndexed,
    Filter,
    FilterIndexed,
    Distinct,
    Scan,
    TakeWhile,
    Chunk,
    Take,
    Drop,
    Concat,
    Zip,
    FlatMap,
    Cross,
    Intersperse,
}

/// <summary>
/// A hash of a pipeline's operators and of the code of their functions, made as it is built. It leads to compiled code, which
/// checks the nodes for itself, so a collision costs only time. The default marks a node that takes no part.
/// </summary>
internal readonly record struct Shape(uint Hash)
{
    public bool IsFusible => Hash != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Shape Of(Kind kind) => default(Shape).Then(kind);

    /// <summary>The shape of a terminal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Shape Of(Type terminal, Delegate? function) =>
        RuntimeFeature.IsDynamicCodeCompiled ? new((uint)terminal.TypeHandle.Value + (function is null ? 0 : MethodIdentity.Hash(function))) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shape Then(Kind kind) => Mix((uint)kind);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shape Then(Kind kind, Delegate function) => Mix((uint)kind + MethodIdentity.Hash(function));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shape With(Delegate function) => Mix(MethodIdentity.Hash(function));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shape With(Shape other) => Mix(uint.RotateRight(other.Hash, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Shape Mix(uint part) => new(((uint.RotateLeft(Hash, 13) + part) * 0x9E3779B1) | 1);
}
