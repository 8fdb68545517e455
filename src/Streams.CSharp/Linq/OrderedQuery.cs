namespace Streams.Linq;

/// <summary>The result of <c>OrderBy</c> and its kin: a stream to which <c>ThenBy</c> can add keys.</summary>
public sealed class OrderedQuery<T> : Stream<T>, IOrderedEnumerable<T>
{
    private readonly LazySortNode<T> node;

    internal OrderedQuery(Node<T> source, SortKey<T> lastKey) => node = new(new(source, lastKey));

    /// <inheritdoc/>
    public override Thriter<T> GetThriter() => node.GetThriter();

    IOrderedEnumerable<T> IOrderedEnumerable<T>.CreateOrderedEnumerable<TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer, bool descending) =>
        Then(keySelector, comparer, descending);

    internal override Node<T> AsNode() => node;

    internal OrderedQuery<T> Then<TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer, bool descending) =>
        new(node.Source, LinqOrder.Key(keySelector, comparer, descending, node.Sort.LastKey));
}

/// <summary>The keys of LINQ's sorts, and their order when they are given no comparer.</summary>
internal static class LinqOrder
{
    public static IComparer<T> OrDefault<T>(IComparer<T>? comparer) => comparer ?? Default<T>.Order;

    public static SortKey<T> Key<T, TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer, bool descending, SortKey<T>? earlier)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        return new SortKey<T, TKey>(keySelector, OrDefault(comparer), descending, earlier) { IsOnlyForTies = true };
    }

    private sealed class Default<T> : IComparer<T>
    {
        private static readonly Type Plain = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);

        public static readonly IComparer<T> Order =
            typeof(T).IsAssignableTo(typeof(IComparable<T>)) || Plain.IsAssignableTo(typeof(IComparable)) ? Comparer<T>.Default : new Default<T>();

        /// <summary>For keys that may turn out to have no order, which LINQ's sorts report as an invalid operation.</summary>
        public int Compare(T? x, T? y)
        {
            try
            {
                return Comparer<T>.Default.Compare(x, y);
            }
            catch (ArgumentException error)
            {
                throw new InvalidOperationException($"A sort failed to compare two keys of type {typeof(T).Name}. Give it a comparer.", error);
            }
        }
    }
}
