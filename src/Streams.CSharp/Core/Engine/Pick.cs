namespace Streams;

/// <summary>
/// The short way to write an operator that passes on its inputs' own elements: an iterator that moves them, and yields one
/// wherever it stands on an element to keep. Unlike <see cref="Walk"/>, it holds no element that is forced or stepped over.
/// </summary>
internal static class Pick
{
    public static Node<T> From<T>(Node<T> source, Extent extent, Func<Stepper<T>, IEnumerator<Stepper<T>>> stops) =>
        new OpenerNode<T>(extent, source.Depth.Deeper, () =>
        {
            var input = source.Open();
            return new PickStepper<T>(input, null, stops(input));
        }, source.Traits & Traits.Ready);

    public static Node<T> From<T>(Node<T> left, Node<T> right, Extent extent, Func<Stepper<T>, Stepper<T>, IEnumerator<Stepper<T>>> stops) =>
        new OpenerNode<T>(extent, left.Depth.Max(right.Depth).Deeper, () =>
        {
            var (first, second) = (left.Open(), right.Open());
            return new PickStepper<T>(first, second, stops(first, second));
        });

    private sealed class PickStepper<T>(Stepper<T> input, Stepper<T>? other, IEnumerator<Stepper<T>> stops) : LookAheadStepper<T>(follows: true)
    {
        protected override IDisposable Input => input;

        protected override IDisposable? OtherInput => other;

        protected override bool Step(out Thunk<T> element)
        {
            element = default;
            return stops.MoveNext();
        }

        protected override T Compute() => stops.Current.Current;

        protected override Thunk<T> Suspend() => stops.Current.DelayedCurrent;

        protected override void Close()
        {
            using (other)
            {
                input.Dispose();
            }
        }
    }
}
