namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The elements before the first one that fails a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).TakeWhile(x => x &lt; 4) // [1, 2, 3]</code></example>
    public static IStream<T> TakeWhile<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new TakeWhileNode<T>(Node.Of(source), predicate);
    }

    /// <summary>The elements from the first one that fails a test. Later ones are not tested.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 5, 2).DropWhile(x => x &lt; 4) // [5, 2]</code></example>
    public static IStream<T> DropWhile<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(predicate);
        return Pick.From(node, node.Extent.Unsized, input => Steps(input, predicate));

        static IEnumerator<Stepper<T>> Steps(Stepper<T> input, Func<T, bool> predicate)
        {
            var dropping = true;
            while (input.TryAdvance())
            {
                dropping = dropping && predicate(input.Current);
                if (!dropping)
                {
                    yield return input;
                }
            }
        }
    }
}

internal sealed class TakeWhileNode<T>(Node<T> source, Func<T, bool> predicate) : Node<T>(source.Extent.Cut, source.Depth.Deeper)
{
    public override Stepper<T> Open() => new TakeWhileStepper<T>(source.Open(), predicate);
}

internal sealed partial class TakeWhileStepper<T>(Stepper<T> input, Func<T, bool> predicate) : StrictStepper<T>(input)
{
    protected override bool Produce(out T value) => input.Next(out value) && (predicate(value) || End(out value));

    // Unlike the inherited Pull, this takes no note of the input's end, which may be only a pause.
    protected override bool Pull(out T value) => IsIdle ? Produce(out value) : base.Pull(out value);
}
