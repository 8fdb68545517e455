using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The sink at the end of a pipeline. What it does with an element is a static method, so that compiled code needs no sink, keeps the
/// state in registers, and calls the user's function itself. It is one of:
/// <list type="bullet">
/// <item><c>bool Step(ref TState state, T element)</c>, if there is no function;</item>
/// <item><c>bool Step(ref TState state, T element, TKey key)</c>, where the key is the function of the element;</item>
/// <item>the function alone, if that is an action or takes the state and the element and gives the next state.</item>
/// </list>
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class Terminal<T, TState>(TState state) : Sink<T>
{
    private TState state = state;

    public ref TState State => ref state;

    protected virtual Delegate? Function => null;

    public sealed override bool? TryAcceptRest(Node<T> rest) => Tiers.TryRun(rest, new(GetType(), Function), ref Unsafe.As<TState, byte>(ref state));

    /// <summary>Runs a traversal in the first tier, and gives the state that it ends in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TState Drain(Node<T> source)
    {
        Bulk.Push(source, this);
        return state;
    }

    /// <summary>Runs a traversal by compiled code, if there is some for this stream and the given class of terminal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool TryCompiled(Node<T> source, Type terminal, Delegate? function, ref TState state) =>
        RuntimeFeature.IsDynamicCodeCompiled && Bulk.CanPush(source)
        && Tiers.TryRun(source, new(terminal, function), ref Unsafe.As<TState, byte>(ref state)).HasValue;
}

/// <summary>A terminal with a function of each element.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class Terminal<T, TKey, TState>(Func<T, TKey> key, TState state) : Terminal<T, TState>(state)
{
    protected Func<T, TKey> Key => key;

    protected sealed override Delegate Function => key;
}

internal sealed class CountSink<T>() : Terminal<T, long>(0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Run(Node<T> source, long count = 0) =>
        TryCompiled(source, typeof(CountSink<T>), null, ref count) ? count : new CountSink<T>().Drain(source);

    public static bool Step(ref long count, T _)
    {
        count++;
        return true;
    }

    public override bool Accept(T element) => Step(ref State, element);
}

internal sealed class FirstSink<T>() : Terminal<T, Maybe<T>>(default)
{
    public static Maybe<T> Run(Node<T> source, Maybe<T> first = default) =>
        TryCompiled(source, typeof(FirstSink<T>), null, ref first) ? first : new FirstSink<T>().Drain(source);

    public static bool Step(ref Maybe<T> first, T element)
    {
        first = new(element);
        return false;
    }

    public override bool Accept(T element) => Step(ref State, element);
}
