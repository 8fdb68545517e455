using System.Data;

namespace Streams;

/// <summary>What the type of a value says about borrowed rows, which are valid only until their source moves.</summary>
internal static class RowType<T>
{
    public static readonly bool IsRow = typeof(T).IsAssignableTo(typeof(IDataRecord));

    /// <summary>Whether it is made to carry a row, as a pair with one is, or could be one, or is code that may read one.</summary>
    public static readonly bool NamesRow = Names(typeof(T));

    /// <summary>Whether it has any reference that could lead to a row.</summary>
    public static bool MayHoldRow => Unforced<T>.ArePossible;

    private static bool Names(Type type) =>
        type.IsAssignableTo(typeof(IDataRecord)) || type == typeof(object) || type.IsAssignableTo(typeof(Delegate))
        || Array.Exists(type.GenericTypeArguments, Names);
}
