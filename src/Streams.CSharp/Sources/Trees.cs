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
            while (parents.TryDequeue(out var parent))
            {
                using var siblings = OpenChildren(children(parent.Value), nameof(BreadthFirst));
                while (siblings.TryAdvance())
                {
                    parents.Enqueue(siblings.DelayedCurrent);
                    yield return siblings.DelayedCurrent;
                }
            }
        }
    }

    private static Stepper<T> OpenChildren<T>(IEnumerable<T> children, string operation) =>
        new GuardedNode<T>(Input.Returned(children, operation)).Open();
}
