using System.Collections;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The messages that keep an unforced element valid: a source closes as soon as it has ended unless such an element may need it,
/// and a borrowed row is read before its source moves. All travel from a reader towards the sources.
/// </summary>
internal interface ITraversal
{
    /// <summary>Whether this, or anything that it reads, has given out an element that may yet be computed.</summary>
    bool IsNeeded { get; }

    /// <summary>What its elements have to do with borrowed rows, if anything.</summary>
    Loan? Loan { get; }

    /// <summary>Says that a reader has such an element. From now on, nothing closes merely because it has ended.</summary>
    void Pin();
}

/// <summary>What the type of a value says about unforced elements inside it.</summary>
internal static class Unforced<T>
{
    /// <summary>Whether it is made to hold them, as a chunk is.</summary>
    public static readonly bool AreLikely = IsLazy(typeof(T));

    public static bool ArePossible => RuntimeHelpers.IsReferenceOrContainsReferences<T>() && typeof(T) != typeof(string);

    private static bool IsLazy(Type type) =>
        type.IsAssignableTo(typeof(IStream)) || type.IsAssignableTo(typeof(Delegate))
        || (type.IsInterface && type.IsAssignableTo(typeof(IEnumerable)))
        || (type.HasElementType && IsLazy(type.GetElementType()!))
        || (type.IsGenericType && type.GetGenericTypeDefinition() is var open && (open == typeof(Thunk<>) || open == typeof(Lazy<>)))
        || Array.Exists(type.GenericTypeArguments, IsLazy);
}
