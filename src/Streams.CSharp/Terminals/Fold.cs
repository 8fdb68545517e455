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
        Node.Of(source).Drain(new ActionSink<T>(action), action);
    }

    /// <summary>Combines the elements from the left, starting with <paramref name="seed"/>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Fold(0, (n, digit) => 10 * n + digit) // 123</code></example>
    public static TState Fold<T, TState>(this IStream<T> source, TState seed, Func<TState, T, TState> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return Node.Of(source).Bounded().Drain(new FoldSink<T, TState>(seed, step), step).State;
    }

    /// <summary>Combines the elements from the left, starting with the first.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 9, 4).Reduce(Math.Max) // 9</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Reduce<T>(this IStream<T> source, Func<T, T, T> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        var result = Node.Of(source).Bounded().Fold(Maybe.None<T>(), (state, x) => Maybe.Some(state.HasValue ? step(state.Value, x) : x));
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
        return node.Drain(new CountOfSink<T>(predicate), predicate).Count;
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

    private sealed class ActionSink<T>(Action<T> action) : Sink<T>
    {
        public override Action<T> Function => action;

        public override bool Accept(T element)
        {
            action(element);
            return true;
        }
    }

    private sealed class FoldSink<T, TState>(TState seed, Func<TState, T, TState> step) : FoldingSink<T, TState>(seed)
    {
        public override Func<TState, T, TState> Function => step;

        public override bool Accept(T element)
        {
            State = step(State, element);
            return true;
        }
    }

    private sealed class CountOfSink<T>(Func<T, bool> predicate) : KeyedSink<T, bool>(predicate)
    {
        public long Count { get; private set; }

        public override bool Accept(T element) => AcceptKeyed(element, Function(element));

        public override bool AcceptKeyed(T element, bool key)
        {
            Count += key ? 1 : 0;
            return true;
        }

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
