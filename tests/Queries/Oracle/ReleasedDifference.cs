namespace Streams.Tests.Queries;

/// <summary>A way in which 1.0 differs from LINQ, and so every later release must. docs/migrating.md states each to users.</summary>
/// <param name="Name">What differs.</param>
/// <param name="Example">A query that shows it.</param>
/// <param name="Covers">Whether a query and its outcomes, in LINQ and on a stream, are a case of it.</param>
internal sealed record ReleasedDifference(string Name, Query Example, Func<Query, Outcome, Outcome, bool> Covers)
{
    private static readonly string[] Sorts = ["Order", "OrderDescending", "OrderBy", "OrderByDescending", "ThenBy", "ThenByDescending", "orderby"];

    public static ReleasedDifference[] All { get; } =
    [
        new(
            "Min() and Max() take null for the least element, refuse an empty stream, and read past a NaN",
            Over([null, 1], new Part("Min")),
            (query, _, _) => query.Parts[^1].Name is "Min" or "Max"),
        new(
            "A negative count is refused",
            Over([1], new("Take", -1), new("ToList")),
            (query, _, ours) => ours.Error is ArgumentOutOfRangeException && query.Parts.Any(part => part.Count < 0)),
        new(
            "Last, Reverse and Contains read their input in order, where LINQ may start from its end or go past a sort",
            Over([1, 2], new("Where"), new("Last")),
            (query, linq, ours) => (query.Parts[^1].Name is "Last" or "Contains" || query.Has("Reverse")) && SameUnlessEitherFails(linq, ours)),
        new(
            "Take and Skip read the positions that they pass, where LINQ may see that none is left",
            Over([1, 2], new("Where"), new("Take", 1), new("Skip", 2), new("ToList")),
            (query, linq, ours) => query.HasInOrder(["Take"], ["Skip", "Take", "ElementAt", "ElementAtOrDefault"]) && SameUnlessEitherFails(linq, ours)),
        new(
            "Which ties a sort breaks on its way to a part of the order is not promised, and so neither is which later keys it computes",
            Over([2, -1, null], new("ThenBy"), new("Skip", 2), new("LastOrDefault")),
            (query, linq, ours) => query.HasInOrder(["ThenBy", "ThenByDescending", "orderby"], ["Skip", "Take", "TakeLast", "ElementAt", "ElementAtOrDefault"])
                && ours.Answers(linq)
                && ours.Calls.Index().All(calls => calls.Item <= linq.Calls[calls.Index] || IsLaterKey(query, ours, calls.Index))),
        new(
            "An input is read only as far as it is needed, and a sort computes keys as it reads; so a failure of the input comes later, or never",
            Over([1, 2, 3], new("EquiZip"), new("Order"), new("Any")),
            (query, linq, ours) => linq.Error is InvalidOperationException && query.Has("EquiZip")
                && (ours.Error is null || query.Has([.. Sorts, "Last", "LastOrDefault"]))),
    ];

    private static Query Over(double?[] values, params Part[] parts) => new(new(Holder.List, values), new(Holder.List, 1), parts);

    private static bool SameUnlessEitherFails(Outcome linq, Outcome ours) =>
        ours.Answers(linq) || ours.Error?.Message.StartsWith("EquiZip", StringComparison.Ordinal) == true;

    /// <summary>Whether a counter is that of a later key, which was called no more often than the function before it.</summary>
    private static bool IsLaterKey(Query query, Outcome ours, int counter) =>
        counter % 3 > 0 && Sorts.Contains(query.Parts[counter / 3].Name) && ours.Calls[counter] <= ours.Calls[counter - 1];
}
