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

    private sealed class PickStepper<T>(Stepper<T> input, IEnumerator<Stepper<T>> stops) : LookAheadStepper<T>
    {
        protected override IDisposable Input => input;

        protected override bool Step(out Thunk<T> element)
        {
            var found = stops.MoveNext();
            element = found ? stops.Current.DelayedCurrent : default;
            return found;
        }

        public override T Pull(out bool found)
        {
            if (!IsIdle)
            {
                return base.Pull(out found);
            }

            return (found = stops.MoveNext()) ? stops.Current.Current : End(out found);
        }

        protected override void Close() => input.Dispose();
    }
}
