namespace Streams;

public static partial class Source
{
    /// <summary>
    /// Walks a tree, each node before its children. A node's children are asked for when the walk moves past it.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the path from the root. Endless input: works.</remarks>
    /// <example><code>Source.DepthFirst(1, n => n &lt; 4 ? new[] { 2 * n, 2 * n + 1 } : []) // [1, 2, 4, 5, 3, 6, 7]</code></example>
    public static IStream<T> DepthFirst<T>(T root, Func<T, IEnumerable<T>> children)
    {
        ArgumentNullException.ThrowIfNull(children);
        return Walk.Of(Extent.Unknown, Steps, Depth.Dynamic);

        IEnumerator<Thunk<T>> Steps()
        {
            var path = new Stack<Stepper<T>>([One(root).Open()]);
            try
            {
                while (path.TryPeek(out var siblings))
                {
                    if (!siblings.TryAdvance())
                    {
                        path.Pop().Dispose();
                        continue;
                    }

                    yield return siblings.DelayedCurrent;
                    path.Push(OpenChildren(children(siblings.Current), nameof(DepthFirst)));
                }
            }
            finally
            {
                Failure.DisposeAll(path);
            }
        }
    }

    /// <summary>Walks a tree level by level. A node's children are asked for when their turn comes.</summary>
    /// <remarks>Forces what it tests. Memory: one level. Endless input: works.</remarks>
    /// <example><code>Source.BreadthFirst(1, n => new[] { 2 * n, 2 * n + 1 }).Take(5) // [1, 2, 3, 4, 5]</code></example>
    public static IStream<T> BreadthFirst<T>(T root, Func<T, IEnumerable<T>> children)
    {
        ArgumentNullException.ThrowIfNull(children);
        return Walk.Of(Extent.Unknown, Steps, Depth.Dynamic);

        IEnumerator<Thunk<T>> Steps()
        {
            var parents = new Queue<Thunk<T>>([Thunk.Of(root)]);
            yield return parents.Peek();

            // Children that are still unforced keep their source open until the last of them has had its turn.
            var open = new Queue<(long LastTurn, Stepper<T> Siblings)>();
            Stepper<T>? siblings = null;
            try
            {
                for (var turn = 0L; parents.TryDequeue(out var parent); turn++)
                {
                    var node = parent.Value;
                    while (open.TryPeek(out var oldest) && oldest.LastTurn <= turn)
                    {
                        open.Dequeue().Siblings.Dispose();
                    }

                    for (siblings = OpenChildren(children(node), nameof(BreadthFirst)); siblings.TryAdvance();)
                    {
                        parents.Enqueue(siblings.DelayedCurrent);
                        yield return siblings.DelayedCurrent;
                    }

                    if (siblings.IsNeeded)
                    {
                        open.Enqueue((turn + parents.Count, siblings));
                    }
                    else
                    {
                        siblings.Dispose();
                    }
                }
            }
            finally
            {
                Failure.DisposeAll(open.Select(static entry => entry.Siblings).Prepend(siblings));
            }
        }
    }

    private static Stepper<T> OpenChildren<T>(IEnumerable<T> children, string operation) =>
        new GuardedNode<T>(Input.Returned(children, operation)).Open();
}
