namespace Streams;

/// <summary>Reads nested <see cref="ChainNode{T}"/>s in constant stack, at constant cost for each link.</summary>
internal sealed class ChainStepper<T>(Node<T>? start) : SegmentStepper<T>
{
    /// <summary>From this size on, a stepper of its own reads a segment faster than indexing does.</summary>
    private const int WorthAStepper = 16;

    // What is left to do once the present segment ends. A linked list, so that two stacks join in O(1).
    private Frame? top;
    private Frame? bottom;
    private long streamsToCome;

    // The innermost drop that still has positions to discard.
    private DropFrame? dropping;

    /// <summary>The segment being read, if it is stepped.</summary>
    public Stepper<T>? Segment => Active;

    public override bool IsLastSegment => streamsToCome == 0;

    /// <summary>Reads <paramref name="rest"/> after the stream being expanded.</summary>
    public void Then(Node<T> rest)
    {
        Push(new RestFrame(rest));
        streamsToCome++;
    }

    /// <summary>Disposes <paramref name="resource"/> after the stream being expanded.</summary>
    public void CloseAfter(IDisposable resource) => CloseAfter(resource, Advances);

    /// <summary>Likewise, for a resource that was opened after the given number of advances.</summary>
    public void CloseAfter(IDisposable resource, long openedAt) => Push(new CloseFrame(resource, openedAt));

    /// <summary>Discards the first positions of the stream being expanded, which must have <paramref name="required"/>.</summary>
    public void Drop(long count, long required) => Push(dropping = new DropFrame(count, count - required, dropping));

    /// <summary>Continues an open traversal. Another chain is merged in, so that repeating this adds no depth.</summary>
    public void Adopt(Stepper<T> open, Depth depth)
    {
        if (open is not ChainStepper<T> other)
        {
            Enter(depth.IsDynamic && open is not GuardedStepper<T> ? new GuardedStepper<T>(open) : open);
            return;
        }

        TakeSegment(other);
        streamsToCome += other.streamsToCome;
        if (other.top is not null)
        {
            PopSpent();
            other.bottom!.Below = top;
            (top, bottom) = (other.top, bottom ?? other.bottom);
        }
    }

    /// <summary>On its last segment a chain adds nothing, so what follows a Drop, a Prepend or a Decons can be compiled.</summary>
    public override Node<T> Rest() => IsLastSegment && dropping is null && Active is { } last ? last.Rest() : base.Rest();

    protected override bool OpenSegment()
    {
        var node = start;
        start = null;
        do
        {
            if (node is ChainNode<T> link)
            {
                node = link.Expand(this);
            }
            else if (node is not null)
            {
                EnterLeaf(node);
                node = null;
            }
            else if (streamsToCome > 0)
            {
                node = Finish(Pop());
            }
            else
            {
                while (dropping is not null)
                {
                    EndDrop();
                }

                return false;
            }
        }
        while (!InSegment);

        while (dropping is not null && (dropping.Remaining -= SkipInSegment(dropping.Remaining)) == 0)
        {
            dropping = dropping.Outer;
        }

        return true;
    }

    protected override List<IDisposable?>? Held()
    {
        var held = base.Held();
        while (top is not null)
        {
            if (Pop() is CloseFrame frame)
            {
                (held ??= []).Add(frame.Resource);
            }
        }

        return held;
    }

    private void EnterLeaf(Node<T> leaf)
    {
        if (leaf.Extent.IsExact && leaf.Extent.Size < WorthAStepper)
        {
            Enter(leaf);
        }
        else
        {
            Enter(leaf.OpenInner());
        }
    }

    private Node<T>? Finish(Frame frame)
    {
        switch (frame)
        {
            case RestFrame rest:
                streamsToCome--;
                return rest.Rest;
            case CloseFrame close:
                Retire(close.Resource, holdsCurrent: close.OpenedAt != Advances);
                break;
            case DropFrame { Remaining: > 0 }:
                EndDrop();
                break;
        }

        return null;
    }

    /// <summary>Ends the innermost drop, whose stream was too short for it.</summary>
    private void EndDrop() => dropping = dropping!.Remaining <= dropping.Optional ? dropping.Outer : throw DropNode<T>.NoTail();

    private void Push(Frame frame)
    {
        PopSpent();
        frame.Below = top;
        (top, bottom) = (frame, bottom ?? frame);
    }

    private Frame Pop()
    {
        var frame = top!;
        (top, frame.Below) = (frame.Below, null);
        bottom = top is null ? null : bottom;
        return frame;
    }

    /// <summary>Keeps a stream that calls itself last from piling up frames that have nothing left to do.</summary>
    private void PopSpent()
    {
        while (top is DropFrame { Remaining: 0 } or CloseFrame { Resource: ILease { IsEmpty: true } })
        {
            (Pop() as CloseFrame)?.Resource.Dispose();
        }
    }

    private abstract class Frame
    {
        public Frame? Below { get; set; }
    }

    private sealed class RestFrame(Node<T> rest) : Frame
    {
        public Node<T> Rest => rest;
    }

    private sealed class CloseFrame(IDisposable resource, long openedAt) : Frame
    {
        public IDisposable Resource => resource;

        public long OpenedAt => openedAt;
    }

    private sealed class DropFrame(long count, long optional, DropFrame? outer) : Frame
    {
        public long Remaining { get; set; } = count;

        /// <summary>How many of the positions may be missing without error.</summary>
        public long Optional => optional;

        public DropFrame? Outer => outer;
    }
}
