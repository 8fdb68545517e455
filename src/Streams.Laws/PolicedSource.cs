namespace Streams.Laws;

/// <summary>
/// Passes on another stream and polices its consumer. It tells a <see cref="Probe"/> of each traversal and position,
/// and of misuse: moving after disposal, advancing past the end, reading before the start, and disposing twice.
/// </summary>
public sealed class PolicedSource<T> : Stream<T>
{
    private readonly IStream<T> source;
    private readonly Probe probe;

    /// <summary>Polices the consumers of <paramref name="source"/>.</summary>
    public PolicedSource(IStream<T> source, Probe probe)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(probe);
        (this.source, this.probe) = (source, probe);
    }

    /// <inheritdoc/>
    public override Thriter<T> GetThriter() => new Police(source.GetThriter(), probe, probe.Open());

    private sealed class Police(Thriter<T> inner, Probe probe, IDisposable resource) : Thriter<T>
    {
        private long position = -1;
        private long asked = -1;
        private bool disposed;

        public override T Current => DelayedCurrent.Value;

        public override Thunk<T> DelayedCurrent
        {
            get
            {
                Require(position >= 0, "Current was read before the first advance");
                return inner.DelayedCurrent;
            }
        }

        public override bool HasNext()
        {
            Require(!disposed, "the thriter was moved after Dispose");
            if (asked == position)
            {
                probe.Reach(++asked);
            }

            return inner.HasNext();
        }

        public override void AdvanceNext()
        {
            Require(HasNext(), "AdvanceNext was called at the end");
            inner.AdvanceNext();
            position++;
        }

        public override void Dispose()
        {
            disposed = true;
            inner.Dispose();
            resource.Dispose();
        }

        private void Require(bool condition, string misuse)
        {
            if (!condition)
            {
                probe.Misuse(misuse);
            }
        }
    }
}
