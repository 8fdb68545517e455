namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Says that each element is valid only until the stream moves, as with a reader that reuses one row. What is computed from such a
    /// row is then computed before the stream moves on, if anything holds it. A plain sequence of <c>IDataRecord</c>s is borrowed
    /// without this. The rows themselves cannot be held, so <c>Map</c> first.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var row = new int[1];
    /// Source.Of(1, 2, 3).Map(x => { row[0] = x; return row; }).Strict().Borrowed().Map(r => r[0]).Chunk(2) // [[1, 2], [3]]
    /// </code></example>
    public static IStream<T> Borrowed<T>(this IStream<T> source) => new BorrowedNode<T>(Node.Of(source));
}

internal sealed class BorrowedNode<T>(Node<T> source)
    : StageNode<T, T>(source, source.Extent.Unsized, source.Depth.Max(Depth.Borrowed).Deeper, source.Traits & Traits.Ready, default)
{
    public override Stepper<T> Open() => new BorrowedStepper<T>(Source.Open());

    public override bool Push(Sink<T> sink, long skip) => (skip == 0 ? sink.TryAcceptRest(Source) : null) ?? Source.Push(sink, skip);
}

internal sealed class BorrowedStepper<T>(Stepper<T> input) : Stepper<T>
{
    private bool isAnnounced;

    public override T Current => input.Current;

    public override Thunk<T> DelayedCurrent => input.DelayedCurrent;

    protected override IDisposable Input => input;

    protected override Loan? FoundLoan => Loan.Join(Loan.Declared<T>(), input.Loan);

    public override bool HasNext() => Announced().HasNext();

    public override bool TryAdvance() => Announced().TryAdvance();

    public override long Skip(long count) => input.Skip(count);

    public override T Pull(out bool found) => Announced().Pull(out found);

    public override void Dispose() => input.Dispose();

    // By its first move, this is linked to all that read it.
    private Stepper<T> Announced()
    {
        if (!isAnnounced)
        {
            isAnnounced = true;
            Loan.Announce();
        }

        return input;
    }
}
