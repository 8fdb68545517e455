namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Says that each element is valid only until the stream moves, as the synchronous <c>Borrowed</c> does. Calls on such rows run one
    /// at a time, so <c>Map</c> each to a copy before <c>Concurrent</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var row = new int[1];
    /// Source.Of(1, 2).AsAsyncStream().Map(x => { row[0] = x; return row; }).Borrowed().Map(r => r[0]).Chunk(2).FlatMap(all => all) // [1, 2]
    /// </code></example>
    public static IAsyncStream<T> Borrowed<T>(this IAsyncStream<T> source) => AsyncNode.Over(source, static input => new BorrowedAsyncStepper<T>(input));

    private sealed class BorrowedAsyncStepper<T>(AsyncStepper<T> input) : ElementwiseStepper<T, T>(input)
    {
        public override Loan? Loan => Loan.Join(Loan.Declared<T>(), Input.Loan);

        protected override bool NeedsRow(Hold purpose) => false;

        protected override ValueTask<T> ApplyAsync(ValueTask<T> element, CancellationToken token) => element;
    }
}
