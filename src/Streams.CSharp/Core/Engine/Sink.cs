using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Where a bulk traversal sends its forced elements. A terminal is a sink, and an operator takes part by putting one of its
/// own in front. Every method says whether to go on.
/// </summary>
[DynamicallyAccessedMembers(Tiers.MembersThatCodeCalls)]
internal abstract class Sink<T>
{
    /// <summary>
    /// The user's function, which compiled code calls in this sink's place: that of a <see cref="FoldingSink{T, TState}"/> or a
    /// <see cref="KeyedSink{T, TKey}"/>, or else an action that is all that the sink does.
    /// </summary>
    public virtual Delegate? Function => null;

    public abstract bool Accept(T element);

    /// <summary>An override repeats this very loop, which in a sealed class needs no virtual call.</summary>
    public virtual bool AcceptAll(Items<T> items)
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

    /// <summary>
    /// Offers what is left of a long traversal to compiled code, and gives null if there is none and nothing was read.
    /// A stage with no state passes the offer on with itself applied, so that it is compiled too.
    /// </summary>
    public virtual bool? TryAcceptRest(Node<T> rest) => Tiers.TryRun(rest, this, Shape.Of(GetType().TypeHandle, Function));

    /// <summary>This sink, behind one that discards the first elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sink<T> After(long skip) => skip == 0 ? this : new SkipSink(skip, this);

    private sealed class SkipSink(long remaining, Sink<T> next) : Sink<T>
    {
        public override bool Accept(T element)
        {
            if (remaining == 0)
            {
                return next.Accept(element);
            }

            remaining--;
            return true;
        }

        public override bool? TryAcceptRest(Node<T> rest) => remaining == 0 ? next.TryAcceptRest(rest) : base.TryAcceptRest(rest);
    }
}

/// <summary>
/// A terminal that does nothing but turn its state and an element into a new state, with its <see cref="Sink{T}.Function"/> or
/// else with a static method <c>Step</c>. Compiled code keeps the state in a register.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class FoldingSink<T, TState>(TState seed) : Sink<T>
{
    private TState state = seed;

    public ref TState State => ref state;
}

/// <summary>A terminal that begins by applying a function to each element.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class KeyedSink<T, TKey>(Func<T, TKey> key) : Sink<T>
{
    public sealed override Func<T, TKey> Function => key;

    /// <summary>All that <see cref="Sink{T}.Accept"/> does after that.</summary>
    public abstract bool AcceptKeyed(T element, TKey key);
}
