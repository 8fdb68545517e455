using System.Collections;

namespace Streams;

/// <summary>The order that operators use when they are given no comparer. It never depends on the culture.</summary>
internal static class Ordering
{
    /// <summary>Strings by code point, which is the byte order of their UTF-8. Null comes first.</summary>
    public static IComparer<string?> CodePoint { get; } = new CodePointComparer();

    public static IComparer<T> OrDefault<T>(IComparer<T>? comparer) => comparer ?? Default<T>.Comparer;

    /// <summary>The comparer to call, or null if that is a value type's own default, which the JIT can inline.</summary>
    public static IComparer<T>? UnlessInlined<T>(IComparer<T>? comparer) =>
        OrDefault(comparer) is var order && typeof(T).IsValueType && order == Comparer<T>.Default ? null : order;

    public static int CompareCodePoints(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        var common = left.CommonPrefixLength(right);
        return common == left.Length || common == right.Length ? left.Length - right.Length : Rank(left[common]) - Rank(right[common]);
    }

    // Surrogates stand for code points above U+FFFF, so they go after every other unit.
    private static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;

    private static bool MayHoldStrings(Type type) =>
        type == typeof(string) || type == typeof(object) || type.IsInterface
        || (type.IsAssignableTo(typeof(System.Runtime.CompilerServices.ITuple)) && type.GenericTypeArguments.Any(MayHoldStrings))
        || (Nullable.GetUnderlyingType(type) is { } underlying && MayHoldStrings(underlying));

    private static class Default<T>
    {
        public static readonly IComparer<T> Comparer =
            typeof(T) == typeof(string) ? (IComparer<T>)CodePoint
            : MayHoldStrings(typeof(T)) ? TupleOrder.For<T>() ?? new BoxingComparer<T>() : Comparer<T>.Default;
    }

    private sealed class CodePointComparer : IComparer<string?>
    {
        public int Compare(string? x, string? y) =>
            x is null || y is null ? (x is null ? 0 : 1) - (y is null ? 0 : 1) : CompareCodePoints(x, y);
    }

    /// <summary>Finds the strings inside tuples and objects.</summary>
    private sealed class BoxingComparer<T> : IComparer<T>, IComparer
    {
        public int Compare(T? x, T? y) =>
            x is string or IStructuralComparable ? ((IComparer)this).Compare(x, y) : Comparer<T>.Default.Compare(x, y);

        int IComparer.Compare(object? x, object? y) => (x, y) switch
        {
            (string left, string right) => CompareCodePoints(left, right),
            (IStructuralComparable left, not null) => left.CompareTo(y, this),
            _ => Comparer.Default.Compare(x, y),
        };
    }
}
