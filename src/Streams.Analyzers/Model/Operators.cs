namespace Streams.Analyzers;

/// <summary>What an operator does with the elements of its input. One with no role computes them, or is not understood.</summary>
[Flags]
internal enum Role
{
    None = 0,

    /// <summary>Calls its function when an element is read, which may be late or never.</summary>
    Maps = 1,

    /// <summary>Hands elements on without computing them.</summary>
    Passes = 2,

    /// <summary>Keeps an element uncomputed while its input moves on, as a matter of course.</summary>
    Holds = 4,

    /// <summary>Gives groups or thunks, which are still uncomputed inside after they are read.</summary>
    Groups = 8,

    /// <summary>Computes elements, and hands on some or all of the same objects as it goes.</summary>
    Filters = 16,

    /// <summary>Filters only the start of its input, and passes the rest.</summary>
    FiltersStart = 32,

    /// <summary>Ends a pipeline without computing any element.</summary>
    Counts = 64,

    /// <summary>Streams the plain sequence that it is given, or that its function gives.</summary>
    Opens = 128,

    /// <summary>Streams the value that it is given, or that its function gives, over and over.</summary>
    Repeats = 256,

    /// <summary>Any operator that leaves the elements of a stream uncomputed.</summary>
    Lazy = Passes | Holds,
}

/// <summary>The roles of the operators of <c>Streams</c> and <c>Streams.Linq</c>, for streams and async streams alike.</summary>
internal static class Operators
{
    private static readonly (Role Role, string Names)[] Table =
    [
        (Role.Maps | Role.Passes, """
            Branch Clone Each EquiZip GroupJoin Incorporate Lag Map MapAsync MapIndexed Select Zip ZipLongestWith ZipWith
            """),
        (Role.Maps | Role.Holds, "Lead TagFirstLast"),
        (Role.Passes, """
            Add Append AppendUndefined Cast Catch Concat Cross CrossDiagonal Cycle DefaultIfEmpty DelayedAppend
            DelayedPrepend Drop DropSlice EmptyIf FilterIndex Finally Finite Index InsertAll InsertBeforeIndex Interleave
            Intersperse OnEmpty OnEvery OnFirst OnLast Opaque Pad Prepend Recover Replace ReplaceNull Retry Scale Scoped
            Skip SkipIndex Slice Tail Take TakeEvery WithCancellation ZipLongest ZipPrior ZipWithIndex
            """),
        (Role.Holds, "DropLast Init Memoize PadStart Pairwise Reverse ReverseChunks Shuffle SkipLast TakeLast ZipNext"),
        (Role.Holds, "Last LastAsync LastOrDefault LastOrNone Single SingleOrDefault ToCursor"),
        (Role.Holds | Role.Groups, "Chunk Sliding"),
        (Role.Passes | Role.Groups, "CrossStreams Delayed Subsequences Tails"),
        (Role.Filters, """
            Distinct DistinctAdjacent DistinctBy DistinctOn DropIn DropInOn Duplicates Except ExceptBy Filter FilterAsync
            FilterIndexed Intersect IntersectBy KeepIn KeepInOn OfType Peek PeekIndexed Reject Strict TakeUntil TakeWhile
            Where Without WithoutNull
            """),
        (Role.Filters | Role.FiltersStart, "DropWhile InsertBefore SkipWhile"),
        (Role.Counts, """
            Any AtLeast AtMost Count Exactly IsEmpty LongCount PeekEmpty Size SizeAsync TryGetNonEnumeratedCount
            """),
        (Role.Opens, "AsAsyncStream AsStream Defer FlatMap SelectMany Using"),
        (Role.Repeats, "Generate Repeat"),
    ];

    private static readonly Dictionary<string, Role> Roles = Table
        .SelectMany(row => row.Names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries), (row, name) => (name, row.Role))
        .ToDictionary(entry => entry.name, entry => entry.Role);

    public static Role RoleOf(IMethodSymbol method)
    {
        var role = RoleOf(method.Name);

        // Count(predicate) and Last(predicate) compute what Count() and Last() do not.
        return method.Parameters.Any(parameter => parameter.Name == "predicate") ? role & ~(Role.Counts | Role.Holds) : role;
    }

    public static Role RoleOf(string name) => Roles.TryGetValue(name, out var role) ? role : Role.None;
}
