using System.Collections;

namespace Streams;

/// <summary>A stream over an enumerator. What an <see cref="Inquiry"/> reads is kept, so that asking for emptiness loses nothing.</summary>
internal sealed class OneShotNode<T> : Node<T>, IDisposable
{
    /// <summary>An inquiry that reads further than this uses the source up, so that memory stays bounded.</summary>
    private const int MostKept = 1 << 22;

    private readonly long number = Inquiry.NewSource();
    private readonly Lock gate = new();
    private readonly IEnumerator<T> enumerator;
    private readonly Thunk<bool> hasFirst;

    // The elements that inquiries have read, or null once a traversal has claimed them; and the step that follows those.
    private List<T>? kept = [];
    private Thunk<bool> hasMore;
    private int closed;
    private Lease<T>? walk;

    public OneShotNode(IEnumerator<T> enumerator)
        : base(Extent.Unknown, Loan.DepthOfPlain<T>(), Traits.Ready) =>
        (this.enumerator, hasFirst) = (enumerator, hasMore = Thunk.Delay(StepOrClose));

    public override bool? KnownEmpty => hasFirst.Cell!.HasValue ? !hasFirst.Value : null;

    /// <summary>The head and tail that <c>Decons</c> has made of this stream, joined again, if it has them still.</summary>
    public Node<T>? Replay => walk?.Start;

    /// <summary>This stream with no <see cref="Replay"/>, for the tail to fall back on.</summary>
    public Node<T> Unshared => new OpenerNode<T>(Extent, Depth, () => new EnumeratorStepper<T>(Read()), Traits);

    public override Stepper<T> Open() => Replay?.Open() ?? new EnumeratorStepper<T>(Read());

    /// <summary>Keeps a first step, so that this stream can be taken apart again as a tail can.</summary>
    public Maybe<(Thunk<T> Head, Node<T> Tail)> Share(Maybe<(Thunk<T> Head, Node<T> Tail)> step, Lease<T> lease)
    {
        // An inquiry keeps what it reads by itself, and a borrowed row cannot be given twice.
        if (!Inquiry.Covers(number) && !Depth.MayBorrow)
        {
            lease.Start = step.TryGetValue(out var parts) ? ConcatNode<T>.Of(new ThunksNode<T>([parts.Head]), parts.Tail) : ArrayNode<T>.Empty;
            walk = lease;
        }

        return step;
    }

    public override bool IsEmpty()
    {
        Inquiry.LeaveOpen(this);
        return !hasFirst.Value;
    }

    /// <summary>Closes an enumerator that was asked for emptiness and never traversed, unless this is itself part of the asking.</summary>
    public void Dispose()
    {
        if (KnownEmpty == false && !Inquiry.Covers(number) && TryClaim() is not null)
        {
            Close();
        }
    }

    private IEnumerable<T> Read()
    {
        List<T>? claimed = null;
        try
        {
            var index = 0;
            while (Inquiry.Covers(number) && TryKeep(index) is { } position)
            {
                if (!position.TryGetValue(out var element))
                {
                    yield break;
                }

                index++;
                yield return element;
            }

            claimed = TryClaim() ?? throw Errors.UsedUp();
            while (index < claimed.Count)
            {
                yield return claimed[index++];
            }

            claimed = [];
            for (var found = hasMore.Value; found; found = enumerator.MoveNext())
            {
                yield return enumerator.Current;
            }
        }
        finally
        {
            if (claimed is not null)
            {
                Close();
            }
            else
            {
                Dispose();
            }
        }
    }

    /// <summary>The position at an index, read for an inquiry; or null if it cannot be kept.</summary>
    private Maybe<T>? TryKeep(int index)
    {
        if (index == 0)
        {
            Inquiry.LeaveOpen(this);
        }

        lock (gate)
        {
            if (kept is null || index >= MostKept)
            {
                return null;
            }

            if (index == kept.Count && hasMore.Value)
            {
                // A data reader or a buffer that comes again has been overwritten, so the earlier one would be replayed wrongly.
                var element = enumerator.Current;
                if (index > 0 && element is IDisposable or ICollection && ReferenceEquals(element, kept[^1]))
                {
                    return null;
                }

                kept.Add(element);
                hasMore = Thunk.Delay(StepOrClose);
            }

            return index < kept.Count ? Maybe.Some(kept[index]) : Maybe.None<T>();
        }
    }

    private List<T>? TryClaim()
    {
        lock (gate)
        {
            (var claimed, kept) = (kept, null);
            return claimed;
        }
    }

    private bool StepOrClose()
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
                Close();
            }
        }
    }

    private void Close()
    {
        if (Interlocked.Exchange(ref closed, 1) == 0)
        {
            enumerator.Dispose();
        }
    }
}
