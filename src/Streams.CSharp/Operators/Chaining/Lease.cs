namespace Streams;

/// <summary>A resource that may have been handed on, and then needs no closing.</summary>
internal interface ILease : IDisposable
{
    bool IsEmpty { get; }
}

/// <summary>Holds the open stepper of a walk by <c>Decons</c>, for the one tail at whose position it stands.</summary>
internal sealed class Lease<T> : ILease
{
    /// <summary>A walk that goes further lets go of its <see cref="Start"/>, which keeps every step alive.</summary>
    private const int MostReplayed = 1_000;

    private readonly bool isMadeInInquiry = Inquiry.Current is not null;
    private Stepper<T>? open;
    private long position;

    public bool IsEmpty => open is null;

    public bool IsOlderThanInquiry => !IsEmpty && !isMadeInInquiry && Inquiry.Current is not null;

    public bool IsDisposed { get; private set; }

    /// <summary>For a one-shot source: the stream from the walk's first position, made of its steps.</summary>
    public Node<T>? Start { get; set; }

    public void Put(Stepper<T> stepper, long at)
    {
        lock (this)
        {
            (open, position, IsDisposed) = (stepper, at, false);
            Start = at > MostReplayed ? null : Start;
        }
    }

    public Stepper<T>? Take(long at)
    {
        lock (this)
        {
            return at == position ? Interlocked.Exchange(ref open, null) : null;
        }
    }

    public void Dispose()
    {
        (IsDisposed, Start) = (true, null);
        StackGuard.Dispose(Interlocked.Exchange(ref open, null));
    }
}
