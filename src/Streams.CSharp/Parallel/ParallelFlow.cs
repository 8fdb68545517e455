using System.Runtime.CompilerServices;
using Streams.CompilerServices;

namespace Streams;

/// <summary>
/// A pipeline whose stages run on several threads, started by <c>Parallel</c>. Like a stream it is a recipe, and runs nothing
/// until it is consumed. Its functions are called at the same time and in no fixed order, so they must be safe for that.
/// Results come in the order of the source, and so does the failure that is thrown.
/// </summary>
public sealed class ParallelFlow<T>
{
    // The same pipeline without Parallel. Each worker runs those very operators on its batch, so the two cannot disagree.
    private readonly Node<T> plain;
    private readonly FlowPlan<T> plan;
    private readonly Func<bool> isParallel;

    internal ParallelFlow(Node<T> plain, FlowPlan<T> plan, Func<bool> isParallel) =>
        (this.plain, this.plan, this.isParallel) = (plain, plan, isParallel);

    /// <summary>Whether a traversal that started now would use other threads. With a degree of 1 it would not.</summary>
    public bool IsParallel => isParallel();

    /// <summary>Applies a function to each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Parallel().Map(x => x * 10).Sequential() // [10, 20]</code></example>
    public ParallelFlow<TResult> Map<TResult>(Func<T, TResult> selector) => Then(FlowStage.Map(selector));

    /// <summary>Keeps the elements that pass a test.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Parallel().Filter(x => x != 2).Sequential() // [1, 3]</code></example>
    public ParallelFlow<T> Filter(Func<T, bool> predicate) => Then(FlowStage.Filter(predicate));

    /// <summary>Joins the sequences that a function gives. Each is read by one thread, and may be endless.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a b", "c").Parallel().FlatMap(line => line.Split(' ')).Sequential() // [a, b, c]</code></example>
    public ParallelFlow<TResult> FlatMap<TResult>(Func<T, IEnumerable<TResult>> selector) => Then(FlowStage.FlatMap(selector));

    /// <summary>Runs an action on each element as it passes, including those that are only read ahead.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var seen = 0;
    /// Source.Of(1, 2, 3).Parallel().Peek(_ => System.Threading.Interlocked.Increment(ref seen)).Sequential().Size();
    /// seen // 3
    /// </code></example>
    public ParallelFlow<T> Peek(Action<T> action) => Then(FlowStage.Peek(action));

    /// <summary>
    /// Goes back to a stream, with the same elements, order and failure position as without <c>Parallel</c>. Closing a traversal
    /// stops the threads, and waits for the calls that are under way.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).Parallel().Map(x => -x).Sequential().Take(3) // [-1, -2, -3]</code></example>
    public IStream<T> Sequential() => new BackgroundNode<T>(plain, isParallel, () => plan.Open(Cuts.ByTime));

    /// <summary>
    /// Runs an action on each element, on the flow's threads. If it throws, every earlier element has been acted on, and some
    /// later ones may have been.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: runs for ever.</remarks>
    /// <example><code>
    /// var sum = 0;
    /// Source.Of(1, 2, 3).Parallel().ForEach(x => System.Threading.Interlocked.Add(ref sum, x));
    /// sum // 6
    /// </code></example>
    public void ForEach(Action<T> action) => Peek(action).Filter(static _ => false).Sequential().ForEach(static _ => { });

    /// <summary>
    /// Runs a reduction. If it can merge, each batch is reduced on a thread of the flow, and the partial states are merged in
    /// order. Otherwise the caller's thread reduces the elements as they arrive.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches and states for each thread. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 100).Parallel().Reduce(Reductions.Sum&lt;int>()) // 5050</code></example>
    public TResult Reduce<TResult>(Reduction<T, TResult> reduction)
    {
        ArgumentNullException.ThrowIfNull(reduction);
        plain.Bounded();
        if (!reduction.CanMerge || !IsParallel || TypeInitializer.IsRunning)
        {
            return Sequential().Reduce(reduction);
        }

        var total = reduction.Start();
        using var states = plan.Then(FlowStage.Reduce(reduction)).Open(Cuts.ByPosition);
        while (states.Next(out var state))
        {
            total.Merge(state);
        }

        return total.Result();
    }

    /// <inheritdoc cref="Reduce{TResult}(Reduction{T, TResult})"/>
    [OverloadResolutionPriority(-1)]
    public TResult Reduce<TResult>(Func<Reducer<T>, Reduction<T, TResult>> reduction) => Reduce(Reducer<T>.Build(reduction));

    /// <summary>Combines the elements from the left, on the caller's thread, so <paramref name="step"/> need not be associative.</summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 9, 4).Parallel().Map(x => x * x).Reduce(Math.Max) // 81</code></example>
    /// <exception cref="EmptySourceException">The flow is empty.</exception>
    public T Reduce(Func<T, T, T> step) => Sequential().Reduce(step);

    /// <summary>Runs a reduction for each key, shared out as by <c>Reduce</c>. Keys keep the order of the source.</summary>
    /// <remarks>Forces everything. Memory: one state for each key, and a few batches for each thread. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "b", "a").Parallel().GroupOn(s => s, Reductions.Count&lt;string>())["a"] // 2</code></example>
    public IReadOnlyDictionary<TKey, TResult> GroupOn<TKey, TResult>(
        Func<T, TKey> key, Reduction<T, TResult> reduction, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(reduction);
        plain.Bounded();
        return Reduce(new Reduction<T, IReadOnlyDictionary<TKey, TResult>>(
            () => new Groups<T, TKey, TResult>(key, reduction, comparer), reduction.CanMerge));
    }

    /// <inheritdoc cref="GroupOn{TKey, TResult}(Func{T, TKey}, Reduction{T, TResult}, IEqualityComparer{TKey})"/>
    [OverloadResolutionPriority(-1)]
    public IReadOnlyDictionary<TKey, TResult> GroupOn<TKey, TResult>(
        Func<T, TKey> key,
        Func<Reducer<T>, Reduction<T, TResult>> reduction,
        IEqualityComparer<TKey>? comparer = null,
        params IEnumerable<NewOverload>? none) =>
        GroupOn(key, Reducer<T>.Build(reduction), comparer);

    // Applying the stage to the plain pipeline also checks its argument.
    private ParallelFlow<TResult> Then<TResult>(BatchWork<T, TResult> stage) =>
        new(Node.Of(stage(plain, CancellationToken.None)), plan.Then(stage), isParallel);
}
