namespace Streams;

/// <summary>The stages of a flow, as sequential operators over a batch. None refers to the flow, and so to its source.</summary>
internal static class FlowStage
{
    public static BatchWork<T, TResult> Map<T, TResult>(Func<T, TResult> selector) => (batch, _) => batch.Map(selector);

    public static BatchWork<T, T> Filter<T>(Func<T, bool> predicate) => (batch, _) => batch.Filter(predicate);

    public static BatchWork<T, T> Peek<T>(Action<T> action) => (batch, _) => batch.Each(action).Strict();

    // A stopped batch ends by itself, but an inner sequence need not.
    public static BatchWork<T, TResult> FlatMap<T, TResult>(Func<T, IEnumerable<TResult>> selector) => (batch, stop) =>
        stop.CanBeCanceled ? batch.FlatMap(selector).Each(_ => stop.ThrowIfCancellationRequested()) : batch.FlatMap(selector);

    /// <summary>Gives one element for the batch: its partial state.</summary>
    public static BatchWork<T, Accumulator<T, TResult>> Reduce<T, TResult>(Reduction<T, TResult> reduction) =>
        (batch, _) => Source.Delay(() =>
        {
            var state = reduction.Start();
            batch.ForEach(state.Add);
            return state;
        });
}
