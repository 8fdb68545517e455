namespace Streams;

/// <summary>The short way to write an operator that forces all its input at its first step: a function that runs a terminal over it.</summary>
internal static class Summary
{
    /// <param name="source">The input, which ends.</param>
    /// <param name="summarise">Makes the elements, in a new array.</param>
    /// <param name="staysOpen">Whether something will be computed later from the input's elements, and may need what it has open.</param>
    public static Node<TResult> Of<T, TResult>(Node<T> source, Func<Node<T>, TResult[]> summarise, bool staysOpen = false) =>
        new SummaryNode<T, TResult>(source, summarise, staysOpen);

    private sealed class SummaryNode<TSource, T>(Node<TSource> source, Func<Node<TSource>, T[]> summarise, bool staysOpen)
        : GatheringNode<TSource, T>(source, source.Traits | Traits.Ready)
    {
        public override Held<T> Gather(long skip) =>
            Held<T>.Drain(Source, summarise, static (all, summarise) => new(Pooled<T>.Full(summarise(all))), staysOpen);

        public override GatheringNode<TSource, T> Over(Node<TSource> other) => new SummaryNode<TSource, T>(other, summarise, staysOpen);
    }
}
