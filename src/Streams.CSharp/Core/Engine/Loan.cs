using System.Data;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Says that a traversal reads borrowed rows, which are valid only until their source moves. A stepper whose inputs have an open
/// loan computes its element as soon as that is held. It asks them again only when <see cref="Epoch"/> has changed, so other
/// traversals pay one comparison.
/// </summary>
/// <param name="rows">The types of the rows.</param>
internal sealed class Loan(params Type[] rows)
{
    private static int epoch;

    private readonly Type[] rows = rows;

    /// <summary>It changes whenever a traversal, on any thread, comes upon a source of borrowed rows.</summary>
    public static int Epoch => Volatile.Read(ref epoch);

    /// <summary>For elements that are made from borrowed rows, and are free of them once they are computed.</summary>
    public static Loan Repaid => Known.Repaid;

    /// <summary>Whether the elements may be the rows, or lead to one.</summary>
    public bool IsOpen => rows.Length > 0;

    public static void Announce() => Interlocked.Increment(ref epoch);

    /// <summary>The loan that a plain source makes, because of the type of its elements.</summary>
    public static Loan? OfPlain<T>() => Plain<T>.Loan;

    /// <summary>The depth of such a source.</summary>
    public static Depth DepthOfPlain<T>() => OfPlain<T>() is null ? default : Depth.Borrowing;

    /// <summary>A source that makes its elements itself, as a borrowed one if they are data rows.</summary>
    public static Node<T> IfPlain<T>(Node<T> source) => OfPlain<T>() is null ? source : new BorrowedNode<T>(source);

    /// <summary>Whether the elements of a stream are known to be borrowed rows before a traversal starts.</summary>
    public static bool IsOfRows<T>(Node<T> source)
    {
        while (source is StageNode<T, T> { IsMapping: false } stage and not BorrowedNode<T> && source.Depth.IsBorrowed)
        {
            source = stage.Source;
        }

        return source is BorrowedNode<T> || (source.Depth.MayBorrow && Known.Records.IsNamedBy(typeof(T)));
    }

    /// <summary>The loan that <c>Borrowed</c> makes.</summary>
    public static Loan Declared<T>() => Named<T>.Loan;

    public static Loan? Join(Loan? first, Loan? second) =>
        first is null || second is null ? first ?? second
        : second.rows.All(first.rows.Contains) ? first
        : new([.. first.rows.Union(second.rows)]);

    /// <summary>Whether a type is that of a row, or a base or an interface of that.</summary>
    public bool IsRow(Type type) => type != typeof(object)
        && Array.Exists(rows, row => type.IsAssignableFrom(row) || (row == typeof(IDataRecord) && type.IsAssignableTo(row)));

    /// <summary>Whether a value has the type of a row.</summary>
    public bool Includes(object? value) => Array.Exists(rows, row => row.IsInstanceOfType(value));

    /// <summary>Whether a type is that of a row, or is made to carry one, as a pair with one is.</summary>
    public bool IsNamedBy(Type type) => IsRow(type) || rows.Contains(type) || Array.Exists(type.GenericTypeArguments, IsNamedBy);

    /// <summary>Likewise, or it could be one, or is code that may read one.</summary>
    public bool MayBeIn(Type type) =>
        IsNamedBy(type) || type == typeof(object) || type.IsAssignableTo(typeof(Delegate)) || Array.Exists(type.GenericTypeArguments, MayBeIn);

    // Apart, so that reading the epoch runs no type initializer.
    private static class Known
    {
        public static readonly Loan Repaid = new();
        public static readonly Loan Records = new(typeof(IDataRecord));
    }

    private static class Named<T>
    {
        public static readonly Loan Loan = new(typeof(T));
    }

    private static class Plain<T>
    {
        public static readonly Loan? Loan = IsPlainRow(typeof(T)) ? Known.Records : null;

        private static bool IsPlainRow(Type type) =>
            type.IsAssignableTo(typeof(IDataRecord)) || (type.IsAssignableTo(typeof(ITuple)) && Array.Exists(type.GenericTypeArguments, IsPlainRow));
    }
}
