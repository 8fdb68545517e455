using System.Collections;

namespace Streams;

/// <summary>A stream over an enumerator. The first step is kept, so that asking for emptiness loses nothing.</summary>
internal sealed class OneShotNode<T>(IEnumerator<T> enumerator) : Node<T>(Extent.Unknown, default, Traits.Ready), IDisposable
{
    private readonly Thunk<bool> hasFirst = Thunk.Delay(() => StepOrClose(enumerator));
    private int claimed;

    public override bool? KnownEmpty => hasFirst.Cell!.HasValue ? !hasFirst.Value : null;

    public override Stepper<T> Open() => new EnumeratorStepper<T>(new Claiming(this));

    public override bool IsEmpty(List<IDisposable>? leftOpen)
    {
        if (!hasFirst.IsEvaluated)
        {
            leftOpen?.Add(this);
        }

        return !hasFirst.Value;
    }

    /// <summary>Closes an enumerator that was asked for emptiness and never traversed.</summary>
    public void Dispose()
    {
        if (KnownEmpty == false && Interlocked.Exchange(ref claimed, 1) == 0)
        {
            enumerator.Dispose();
        }
    }

    private static bool StepOrClose(IEnumerator<T> enumerator)
    {
        var found = false;
        try
        {
            return found = enumerator.MoveNext();
        }
        finally
        {
            if (!found)
            {
                enumerator.Dispose();
            }
        }
    }

    private IEnumerator<T> Claim() =>
        Interlocked.Exchange(ref claimed, 1) != 0
            ? throw new InvalidOperationException(
                "This stream reads a one-shot source, which has been traversed already. Call Memoize on it first to traverse it again.")
            : hasFirst.Value ? new Resumed(enumerator) : Enumerable.Empty<T>().GetEnumerator();

    private sealed class Claiming(OneShotNode<T> node) : IEnumerable<T>
    {
        public IEnumerator<T> GetEnumerator() => node.Claim();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    /// <summary>An enumerator whose first step has been taken already.</summary>
    private sealed class Resumed(IEnumerator<T> inner) : IEnumerator<T>
    {
        private bool started;

        public T Current => inner.Current;

        object? IEnumerator.Current => Current;

        public bool MoveNext() => started ? inner.MoveNext() : started = true;

        public void Reset() => throw new NotSupportedException();

        public void Dispose() => inner.Dispose();
    }
}
