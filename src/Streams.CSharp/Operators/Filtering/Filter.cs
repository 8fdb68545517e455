using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Keeps the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 6).Filter(x => x % 2 == 0) // [2, 4, 6]</code></example>
    public static IStream<T> Filter<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new FilterNode<T>(Node.Of(source), predicate);
    }

    /// <summary>
    /// Forces each element as its position is reached. Put it after a <c>Map</c> over a source that reuses one mutable row.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var row = new int[1];
    /// Source.Of(1, 2).Map(x => { row[0] = x; return row; }).Strict().Map(r => r[0]).Strict().Reverse() // [2, 1]
    /// </code></example>
    public static IStream<T> Strict<T>(this IStream<T> source) => source.Filter(static _ => true);

    /// <summary>Leaves out each element that equals <paramref name="value"/>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 1).Without(1) // [2]</code></example>
    public static IStream<T> Without<T>(this IStream<T> source, T value, IEqualityComparer<T>? comparer = null) =>
        source.Reject(Equality.To(value, comparer));

    /// <summary>Leaves out each null.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", null).WithoutNull() // [a]</code></example>
    public static IStream<T> WithoutNull<T>(this IStream<T?> source)
        where T : class => source.Filter(static x => x is not null)!;

    /// <summary>Leaves out each null of a nullable value type.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of&lt;int?>(1, null).WithoutNull() // [1]</code></example>
    public static IStream<T> WithoutNull<T>(this IStream<T?> source)
        where T : struct => source.Filter(static x => x.HasValue).Map(static x => x.GetValueOrDefault());

    /// <summary>The indices of the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>"a b c".AsStream().Indices(char.IsWhiteSpace) // [1, 3]</code></example>
    public static IStream<long> Indices<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return source.ZipWith(Source.Enumerate(0L), (x, index) => predicate(x) ? index : -1).Filter(static index => index >= 0);
    }
}

internal sealed class FilterNode<T>(Node<T> source, Func<T, bool> predicate) : Node<T>(source.Extent.Unsized, source.Depth.Deeper)
{
    internal readonly Node<T> source = source;
    internal readonly Func<T, bool> predicate = predicate;

    public override Stepper<T> Open() => new FilterStepper<T>(source.Open(), predicate);
}

internal sealed partial class FilterStepper<T>(Stepper<T> input, Func<T, bool> predicate) : StrictStepper<T>(input)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override bool Produce(out T value)
    {
        var (from, test) = (input, predicate);
        while (from is FilterStepper<T> earlier ? earlier.Pull(out value) : from.Next(out value))
        {
            if (test(value))
            {
                return true;
            }
        }

        return false;
    }

    // Unlike the inherited Pull, this takes no note of an end, which may be only a pause.
    [MethodImpl(MethodImplOptions.NoInlining)]
    protected override bool Pull(out T value) => IsIdle ? Produce(out value) : base.Pull(out value);
}
