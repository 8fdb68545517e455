namespace Streams;

/// <summary>The source and the stages of a flow, with the source's element type hidden.</summary>
internal abstract class FlowPlan<T>
{
    public abstract FlowPlan<TResult> Then<TResult>(BatchWork<T, TResult> stage);

    public abstract Stepper<T> Open(Cuts cuts);
}

internal sealed class FlowPlan<TSource, T>(Node<TSource> source, BatchWork<TSource, T> stages, int degree) : FlowPlan<T>
{
    public override FlowPlan<TResult> Then<TResult>(BatchWork<T, TResult> stage) =>
        new FlowPlan<TSource, TResult>(source, Compose(stages, stage), degree);

    public override Stepper<T> Open(Cuts cuts)
    {
        var input = source.Open();
        return new BackgroundStepper<T>(input, new Dealer<TSource, T>(input, stages, degree, cuts), source.IsInMemory);
    }

    // Static, so that a traversal does not keep a memoized source alive.
    private static BatchWork<TSource, TResult> Compose<TResult>(BatchWork<TSource, T> first, BatchWork<T, TResult> second) =>
        (batch, stop) => second(StackGuard.Call((first, batch, stop), static call => call.first(call.batch, call.stop)), stop);
}
