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

internal sealed class TakeWhileNode<T>(Node<T> source, Func<T, bool> predicate)
    : StrictNode<T, T>(source, source.Extent.Cut, source.Shape.Then(Kind.TakeWhile, predicate))
{
    public Func<T, bool> Function => predicate;

    public override Stepper<T> Open() => new TakeWhileStepper(Source.Open(), predicate);

    public override bool Push(Sink<T> sink, long skip)
    {
        var taking = new TakeWhileSink(predicate, sink.After(skip));
        return Source.Push(taking, 0) || taking.HasEnded;
    }

    private sealed class TakeWhileSink(Func<T, bool> predicate, Sink<T> next) : Sink<T>
    {
        public bool HasEnded { get; private set; }

        public override bool Accept(T element) => !(HasEnded = !predicate(element)) && next.Accept(element);
    }

    private sealed class TakeWhileStepper(Stepper<T> input, Func<T, bool> predicate) : StrictStepper<T>(input)
    {
        protected override bool Produce(out T value) => input.Next(out value) && predicate(value);
    }
}
