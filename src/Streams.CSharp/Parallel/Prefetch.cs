using System.Runtime.Versioning;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Reads and computes up to <paramref name="count"/> elements ahead, on another thread. The elements, their order and
    /// the position of a failure stay the same. Closing a traversal waits for the read that is under way.
    /// </summary>
    /// <remarks>Forces everything. Memory: count elements. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).Map(x => x * x).Prefetch(8).Take(3) // [1, 4, 9]</code></example>
    [UnsupportedOSPlatform("browser")]
    public static IStream<T> Prefetch<T>(this IStream<T> source, int count)
    {
        var node = Node.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new BackgroundNode<T>(node, () => !Loan.IsOfRows(node), () =>
        {
            var input = node.Open();
            return new BackgroundStepper<T>(input, new Prefetcher<T>(input, new(count)), node.IsInMemory);
        });
    }

    private sealed class Prefetcher<T>(Stepper<T> input, Pipe<Thunk<T>> ahead) : IProducer<T>
    {
        public Task Run() => ahead.Fill(() => input.CopyTo(ahead, new()));

        public bool Take(out Thunk<T> element) => ahead.Read(out element);

        public void Stop() => ahead.Abandon();
    }
}
