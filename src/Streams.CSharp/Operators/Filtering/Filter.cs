using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Keeps the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1, 6).Filter(x => x % 2 == 0) // [2, 4, 6]</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<T> Filter<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new FilterNode<T>(Node.Of(source), predicate);
    }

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
        return source.MapIndexed((x, index) => predicate(x) ? index : -1).Filter(static index => index >= 0);
    }
}

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class FilterNode<T>(Node<T> source, Func<T, bool> predicate)
    : StrictNode<T, T>(source, source.Extent.Unsized, source.Shape.Then(Kind.Filter, predicate))
{
    public Func<T, bool> Function => predicate;

    public override Stepper<T> Open() => new FilterStepper<T>(Source.Open(), predicate);

    public override bool Push(Sink<T> sink, long skip) => Source.Push(new FilterSink<T>(predicate, sink.After(skip)), 0);
}

internal sealed class FilterSink<T>(Func<T, bool> predicate, Sink<T> next) : Sink<T>
{
    public override bool Accept(T element) => !predicate(element) || next.Accept(element);

    public override bool AcceptAll(Items<T> items)
    {
        while (items.Next(out var element))
        {
            if (!Accept(element))
            {
                return false;
            }
        }

        return true;
    }

    public override bool? TryAcceptRest(Node<T> rest) => next.TryAcceptRest(new FilterNode<T>(rest, predicate));
}

internal sealed class FilterStepper<T>(Stepper<T> input, Func<T, bool> predicate) : StrictStepper<T>(input)
{
    // Unoptimised, this is four calls an element, which a short program would never get past.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override T Pull(out bool found)
    {
        if (!IsIdle)
        {
            return base.Pull(out found);
        }

        return (found = Produce(out var value)) ? value : End(out found);
    }

    public override Node<T> Rest() => IsIdle ? new FilterNode<T>(input.Rest(), predicate) : base.Rest();

    protected override bool MayCarryRow(Loan loan) =>
        ReferenceEquals(predicate, Anything<T>.Test) ? loan.IsNamedBy(typeof(T)) : base.MayCarryRow(loan);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override bool Produce(out T value)
    {
        while (input.Next(out value))
        {
            if (predicate(value))
            {
                return true;
            }
        }

        return false;
    }
}
