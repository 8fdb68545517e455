namespace Streams;

/// <summary>What the steppers of one traversal share.</summary>
internal readonly record struct Traversal(Claims Claims, CancellationToken Token)
{
    public static Traversal Start(CancellationToken token) => new(new(), token);

    /// <summary>For a reader that keeps elements for others, and cannot tell when they will be computed.</summary>
    public static Traversal Pinned(CancellationToken token) => new(new() { IsPinned = true }, token);
}

/// <summary>What the readers in a traversal still need of its sources. It decides whether one that has ended may close.</summary>
internal class Claims
{
    /// <summary>Whether a reader has moved on from an unforced element that it keeps. From then on a source closes with the traversal.</summary>
    public bool IsPinned { get; set; }

    /// <summary>Whether the move under way is such a one.</summary>
    public bool IsLooking { get; set; }

    /// <summary>How many calls a reader has started and left running.</summary>
    public virtual long Started => 0;

    /// <summary>
    /// For a part of a stream that has just ended, and was opened when <see cref="Started"/> was <paramref name="since"/>:
    /// null if it may close now, and otherwise a task. It may close at the first move after that has completed.
    /// </summary>
    public virtual Task? Users(long since) => IsLooking ? Task.CompletedTask : null;
}
