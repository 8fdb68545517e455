namespace Streams;

/// <summary>
/// The short way to write an operator: an iterator that reads steppers and yields thunks. The iterator runs only
/// as positions are asked for, and the inputs are closed for it when the traversal is disposed.
/// </summary>
internal static class Walk
{
    public static Node<T> Of<T>(Extent extent, Func<IEnumerator<Thunk<T>>> steps, Depth depth = default) =>
        new OpenerNode<T>(extent, depth, () => new IteratorStepper<T>(steps(), null, null));

    public static Node<TResult> Over<T, TResult>(Node<T> source, Extent extent, Func<Stepper<T>, IEnumerator<Thunk<TResult>>> steps) =>
        new OpenerNode<TResult>(extent, source.Depth.Deeper, () =>
        {
            var input = source.Open();
            return new IteratorStepper<TResult>(steps(input), input, null);
        });

    public static Node<TResult> Over<TLeft, TRight, TResult>(
        Node<TLeft> left, Node<TRight> right, Extent extent, Func<Stepper<TLeft>, Stepper<TRight>, IEnumerator<Thunk<TResult>>> steps) =>
        new OpenerNode<TResult>(extent, left.Depth.Max(right.Depth).Deeper, () =>
        {
            var (first, second) = (left.Open(), right.Open());
            return new IteratorStepper<TResult>(steps(first, second), first, second);
        });

    private sealed class IteratorStepper<T>(IEnumerator<Thunk<T>> steps, IDisposable? first, IDisposable? second) : LookAheadStepper<T>
    {
        protected override IDisposable? Input => first;

        protected override IDisposable? OtherInput => second;

        protected override bool Step(out Thunk<T> element)
        {
            var found = steps.MoveNext();
            element = found ? steps.Current : default;
            return found;
        }

        protected override void Close()
        {
            using (second)
            using (first)
            {
                steps.Dispose();
            }
        }
    }
}

/// <summary>A stream that is nothing but its stepper.</summary>
internal sealed class OpenerNode<T>(Extent extent, Depth depth, Func<Stepper<T>> open, Traits traits = Traits.None)
    : Node<T>(extent, depth, traits)
{
    public override Stepper<T> Open() => open();
}
