using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Keeps the elements that pass a test of the element and its index. <c>FilterIndex</c> tests the index alone, and
    /// forces nothing.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(0, 5, 2).FilterIndexed((x, i) => x == i) // [0, 2]</code></example>
    public static IStream<T> FilterIndexed<T>(this IStream<T> source, Func<T, long, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new FilterIndexedNode<T, long>(Node.Of(source), predicate);
    }
}

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class FilterIndexedNode<T, TIndex>(Node<T> source, Func<T, TIndex, bool> predicate)
    : StrictNode<T, T>(source, source.Extent.Unsized, source.Shape.Then(Kind.FilterIndexed, predicate))
    where TIndex : struct, IBinaryInteger<TIndex>
{
    public Func<T, TIndex, bool> Function => predicate;

    public override Stepper<T> Open() => new FilterIndexedStepper(Source.Open(), predicate);

    public override bool Push(Sink<T> sink, long skip) => Source.Push(new FilterIndexedSink(predicate, sink.After(skip)), 0);

    private sealed class FilterIndexedSink(Func<T, TIndex, bool> predicate, Sink<T> next) : Sink<T>
    {
        private long index;

        public override bool Accept(T element) => !predicate(element, TIndex.CreateChecked(index++)) || next.Accept(element);
    }

    private sealed class FilterIndexedStepper(Stepper<T> input, Func<T, TIndex, bool> predicate) : StrictStepper<T>(input)
    {
        private long index;

        protected override bool Produce(out T value)
        {
            while (input.Next(out value))
            {
                if (predicate(value, TIndex.CreateChecked(index++)))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
