namespace Streams;

/// <summary>
/// The short way to write an operator that passes on some of its input's own elements: an iterator that moves the input,
/// and yields it wherever it stands on an element to keep. Unlike <see cref="Walk"/>, it makes no thunk for a reader that forces.
/// </summary>
internal static class Pick
{
    public static Node<T> From<T>(Node<T> source, Extent extent, Func<Stepper<T>, IEnumerator<Stepper<T>>> stops) =>
        new OpenerNode<T>(extent, source.Depth.Deeper, () =>
        {
            var input = source.Open();
            return new PickStepper<T>(input, stops(input));
        }, source.Traits & Traits.Ready);

    private sealed class PickStepper<T>(Stepper<T> input, IEnumerator<Stepper<T>> stops) : LookAheadStepper<T>(follows: true)
    {
        protected override IDisposable Input => input;

        protected override bool Step(out Thunk<T> element)
        {
            element = default;
            return stops.MoveNext();
        }

        protected override T Compute() => input.Current;

        protected override Thunk<T> Suspend() => input.DelayedCurrent;

        protected override void Close() => input.Dispose();
    }
}
