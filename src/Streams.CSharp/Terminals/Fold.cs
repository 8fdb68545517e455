using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Runs an action on each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs for ever.</remarks>
    /// <example><code>
    /// var sum = 0;
    /// Source.Of(1, 2).ForEach(x => sum += x);
    /// sum // 3
    /// </code></example>
    public static void ForEach<T>(this IStream<T> source, Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        ActionSink<T>.Run(Node.Of(source), action);
    }

    /// <summary>Combines the elements from the left, starting with <paramref name="seed"/>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Fold(0, (n, digit) => 10 * n + digit) // 123</code></example>
    public static TState Fold<T, TState>(this IStream<T> source, TState seed, Func<TState, T, TState> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return FoldSink<T, TState>.Run(Node.Of(source).Bounded(), step, seed);
    }

    /// <summary>Combines the elements from the left, starting with the first.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 9, 4).Reduce(Math.Max) // 9</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Reduce<T>(this IStream<T> source, Func<T, T, T> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        var result = ReduceOrNone(Node.Of(source).Bounded(), step);
        return result.HasValue ? result.Value : throw Errors.Empty(nameof(Reduce), "Fold takes a seed instead.");
    }

    /// <summary>The number of elements that pass a test.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 9).CountOf(x => x % 3 == 0) // 3</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long CountOf<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        var node = Node.Of(source).Bounded();
        ArgumentNullException.ThrowIfNull(predicate);
        return CountOfSink<T>.Run(node, predicate);
    }

    /// <summary>
    /// Combines the elements from the right. <paramref name="step"/> gets the rest as a thunk, and stops the fold by not
    /// forcing it. Each forced rest is one level of nesting.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: one level for each element used. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Enumerate(1).FoldRight(0, (x, rest) => x > 3 ? 0 : x + rest.Value) // 6</code></example>
    public static TResult FoldRight<T, TResult>(this IStream<T> source, TResult seed, Func<T, Thunk<TResult>, TResult> step)
    {
        var node = Node.Of(source);
        ArgumentNullException.ThrowIfNull(step);
        using var lease = new Lease<T>();
        return From(node);

        TResult From(Node<T> rest) =>
            TailNode<T>.Split(rest, lease).TryGetValue(out var parts) ? step(parts.Head.Value, Thunk.Of(parts.Tail).Map(From)) : seed;
    }

    internal static Maybe<T> ReduceOrNone<T>(Node<T> source, Func<T, T, T> step) =>
        source.Fold(Maybe.None<T>(), (state, x) => Maybe.Some(state.HasValue ? step(state.Value, x) : x));

    private sealed class ActionSink<T>(Action<T> action) : Terminal<T, bool>(false)
    {
        protected override Delegate Function => action;

        public static bool Run(Node<T> source, Action<T> action, bool unused = false) =>
            TryCompiled(source, typeof(ActionSink<T>), action, ref unused) || new ActionSink<T>(action).Drain(source);

        public override bool Accept(T element)
        {
            action(element);
            return true;
        }
    }

    private sealed class FoldSink<T, TState>(Func<TState, T, TState> step, TState state) : Terminal<T, TState>(state)
    {
        protected override Delegate Function => step;

        public static TState Run(Node<T> source, Func<TState, T, TState> step, TState state) =>
            TryCompiled(source, typeof(FoldSink<T, TState>), step, ref state) ? state : new FoldSink<T, TState>(step, state).Drain(source);

        public override bool Accept(T element)
        {
            State = step(State, element);
            return true;
        }
    }

    private sealed class CountOfSink<T>(Func<T, bool> predicate) : Terminal<T, bool, long>(predicate, 0)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long Run(Node<T> source, Func<T, bool> predicate, long count = 0) =>
            TryCompiled(source, typeof(CountOfSink<T>), predicate, ref count) ? count : new CountOfSink<T>(predicate).Drain(source);

        public static bool Step(ref long count, T _, bool passes)
        {
            count += passes ? 1 : 0;
            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));

        public override bool AcceptAll(Items<T> items)
        {
            while (items.Next(out var element))
            {
                if (!Accept(element))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
