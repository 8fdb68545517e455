using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Keeps the elements that are among <paramref name="others"/>, duplicates included. Each traversal reads all of
    /// <paramref name="others"/> at its first element, so they must end.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 1, 3).KeepIn([1, 3]) // [1, 1, 3]</code></example>
    public static IStream<T> KeepIn<T>(this IStream<T> source, IEnumerable<T> others, IEqualityComparer<T>? comparer = null) =>
        ByMembership(source, others, static x => x, comparer, Membership.Members);

    /// <summary>Like <c>KeepIn</c>, for the elements whose key is among <paramref name="others"/>.</summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "bb", "c").KeepInOn([1], s => s.Length) // [a, c]</code></example>
    public static IStream<T> KeepInOn<T, TKey>(
        this IStream<T> source, IEnumerable<TKey> others, Func<T, TKey> key, IEqualityComparer<TKey>? comparer = null) =>
        ByMembership(source, others, key, comparer, Membership.Members);

    /// <summary>
    /// Leaves out the elements that are among <paramref name="others"/>; duplicates of the rest stay. Each traversal reads
    /// all of <paramref name="others"/> at its first element, so they must end.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 1, 3).DropIn([2]) // [1, 1, 3]</code></example>
    public static IStream<T> DropIn<T>(this IStream<T> source, IEnumerable<T> others, IEqualityComparer<T>? comparer = null) =>
        ByMembership(source, others, static x => x, comparer, Membership.Others);

    /// <summary>Like <c>DropIn</c>, for the elements whose key is among <paramref name="others"/>.</summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "bb", "c").DropInOn([1], s => s.Length) // [bb]</code></example>
    public static IStream<T> DropInOn<T, TKey>(
        this IStream<T> source, IEnumerable<TKey> others, Func<T, TKey> key, IEqualityComparer<TKey>? comparer = null) =>
        ByMembership(source, others, key, comparer, Membership.Others);

    internal static Node<T> ByMembership<T, TKey>(
        IStream<T> source,
        IEnumerable<TKey> others,
        Func<T, TKey> key,
        IEqualityComparer<TKey>? comparer,
        Membership kept,
        [CallerMemberName] string operation = "")
    {
        var members = Input.Of(others).Bounded(operation);
        ArgumentNullException.ThrowIfNull(key);
        return FilterAfresh(source, () =>
        {
            HashSet<TKey>? set = null;
            return x =>
            {
                set ??= members.ToSet(comparer);
                return kept switch
                {
                    Membership.MembersOnce => set.Remove(key(x)),
                    Membership.OthersOnce => set.Add(key(x)),
                    _ => set.Contains(key(x)) == (kept == Membership.Members),
                };
            };
        });
    }
}

/// <summary>Which elements a filter by a set keeps, and whether only the first with each key.</summary>
internal enum Membership
{
    Members,
    Others,
    MembersOnce,
    OthersOnce,
}
