namespace Streams;

/// <summary>
/// A call of <c>IsEmpty</c> that is under way. One-shot sources that are older than it keep what it reads, for the traversal to come.
/// It follows the call through any operator and onto any thread, so no operator has to know of it.
/// </summary>
internal sealed class Inquiry
{
    private static readonly AsyncLocal<Inquiry?> Ambient = new();

    // While this is 0 there are no inquiries, so a program with no one-shot source pays nothing.
    private static long sourcesMade;

    private readonly Inquiry? outer = Current;
    private readonly long sourcesKnown;
    private readonly Action<IDisposable>? adopt;
    private volatile bool isOver;

    private Inquiry(long sourcesKnown, Action<IDisposable>? adopt) => (this.sourcesKnown, this.adopt) = (sourcesKnown, adopt);

    /// <summary>The innermost one, if any.</summary>
    public static Inquiry? Current
    {
        get
        {
            // A thread that an inquiry started may outlive it.
            var inquiry = Volatile.Read(ref sourcesMade) == 0 ? null : Ambient.Value;
            while (inquiry is { isOver: true })
            {
                inquiry = inquiry.outer;
            }

            return inquiry;
        }
    }

    /// <summary>Gives a new one-shot source its number.</summary>
    public static long NewSource() => Interlocked.Increment(ref sourcesMade);

    /// <summary>Whether reading the source with this number is part of an inquiry.</summary>
    public static bool Covers(long source) => source <= Current?.sourcesKnown;

    public static bool IsEmpty<T>(Node<T> source) => Volatile.Read(ref sourcesMade) is > 0 and var known && !source.Extent.CanSeek
        ? new Inquiry(known, adopt: null).Run(source, static node => node.IsEmpty())
        : source.IsEmpty();

    /// <summary>Does some work. If that is part of an inquiry, <paramref name="adopt"/> hears of each source that it leaves open.</summary>
    public static TResult Watch<TState, TResult>(TState state, Func<TState, TResult> work, Action<IDisposable> adopt) =>
        Current is { } whole ? new Inquiry(whole.sourcesKnown, adopt).Run(state, work) : work(state);

    /// <summary>Notes that a source stays open for the traversal to come.</summary>
    public static void LeaveOpen(IDisposable source)
    {
        for (var inquiry = Current; inquiry is not null; inquiry = inquiry.outer)
        {
            inquiry.adopt?.Invoke(source);
        }
    }

    private TResult Run<TState, TResult>(TState state, Func<TState, TResult> work)
    {
        Ambient.Value = this;
        try
        {
            return work(state);
        }
        finally
        {
            (Ambient.Value, isOver) = (outer, true);
        }
    }
}
