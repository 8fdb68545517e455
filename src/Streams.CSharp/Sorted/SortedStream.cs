using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A stream in ascending order, as <c>AsSorted</c> and <c>SortExternal</c> give. Two with the same comparer combine in one
/// pass and constant memory.
/// </summary>
public sealed class SortedStream<T> : Stream<T>
{
    private readonly Func<SortedStepper<T>> open;
    private readonly Node<T> node;

    internal SortedStream(IComparer<T> comparer, Extent extent, Depth depth, Func<SortedStepper<T>> open)
    {
        // The guard is one of ours, so that a request to check the rest of an input passes through it.
        this.open = depth.NeedsGuard ? () => new GuardedSortedStepper<T>(StackGuard.Call(open, static deep => deep())) : open;
        (Comparer, node) = (comparer, new OpenerNode<T>(extent, depth.NeedsGuard ? depth.Guarded : depth, this.open, Traits.Ready));
    }

    /// <summary>The order of the elements.</summary>
    public IComparer<T> Comparer { get; }

    /// <summary><c>Intersect</c>: the elements in both.</summary>
    public static SortedStream<T> operator &(SortedStream<T> source, SortedStream<T> other) => source.Intersect(other);

    /// <summary><c>Union</c>: the elements in either.</summary>
    public static SortedStream<T> operator |(SortedStream<T> source, SortedStream<T> other) => source.Union(other);

    /// <summary><c>Except</c>: the elements only in the first.</summary>
    public static SortedStream<T> operator -(SortedStream<T> source, SortedStream<T> other) => source.Except(other);

    /// <summary><c>SymmetricExcept</c>: the elements in just one.</summary>
    public static SortedStream<T> operator ^(SortedStream<T> source, SortedStream<T> other) => source.SymmetricExcept(other);

    /// <summary><c>Merge</c>: all the elements of both, duplicates too.</summary>
    public static SortedStream<T> operator +(SortedStream<T> source, SortedStream<T> other) => source.Merge(other);

    /// <inheritdoc/>
    public override Thriter<T> GetThriter() => node.GetThriter();

    internal override Node<T> AsNode() => node;

    internal SortedStepper<T> Open() => open();

    /// <summary>Checks that two streams can be combined.</summary>
    internal static void RequireSameOrder(
        SortedStream<T> source, SortedStream<T> other, string operation, [CallerArgumentExpression(nameof(other))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(other, name);
        if (!source.Comparer.Equals(other.Comparer))
        {
            throw new ArgumentException(
                $"{operation} needs its inputs in one order, but they have different comparers: {Name(source)} and {Name(other)}. "
                + "Pass the same comparer object, or none, to each AsSorted and SortExternal.",
                name);
        }

        static string Name(SortedStream<T> stream) =>
            stream.Comparer == Ordering.OrDefault<T>(null) ? "the default" : $"a {stream.Comparer.GetType().Name}";
    }
}
