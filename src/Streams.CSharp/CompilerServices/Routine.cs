using System.ComponentModel;

namespace Streams.CompilerServices;

/// <summary>
/// A stream that a compiler has turned into a state machine, as F# does with <c>stream { }</c>. Each traversal runs a copy of it.
/// It is for generated code: to write a stream by hand, derive from <see cref="Stream{T}"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Routine<T> : Stream<T>
{
    /// <summary>Why it last stopped.</summary>
    internal Pause Pause { get; set; }

    internal T Element { get; private set; } = default!;

    internal IEnumerable<T>? Inner { get; set; }

    /// <summary>Whether there is code to run after the inner stream or the scope at which it has stopped.</summary>
    internal bool HasMore { get; private set; }

    /// <summary>What the loops and scopes that it is in have open, innermost first.</summary>
    internal Stack<Opened>? Open { get; private set; }

    /// <summary>How often its reader has advanced, which tells whether the current element was given within a scope.</summary>
    internal long Advances { get; set; }

    /// <inheritdoc/>
    public sealed override Thriter<T> GetThriter() => AsNode().GetThriter();

    /// <summary>Gives the next element. <see cref="Proceed"/> must then return.</summary>
    public void Yield(T element) => (Element, Pause) = (element, Pause.Element);

    /// <summary>
    /// Gives the next positions. <see cref="Proceed"/> must then return, and is not called again unless it has called
    /// <see cref="ComeBack"/>.
    /// </summary>
    public void YieldFrom(IEnumerable<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        (Inner, Pause, HasMore) = (source, Pause.Inner, false);
    }

    /// <summary>Says that there is more to run after the last <see cref="YieldFrom"/> or <see cref="LeaveScope"/>.</summary>
    public void ComeBack() => HasMore = true;

    /// <summary>Opens the source of a loop. It is closed by <see cref="LeaveLoop"/>, or else with the traversal.</summary>
    public IEnumerator<TItem> EnterLoop<TItem>(IEnumerable<TItem> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        var items = source.GetEnumerator();
        EnterScope(items);
        return items;
    }

    /// <summary>Closes the source of the innermost loop.</summary>
    public void LeaveLoop() => TakeInnermost().Resource?.Dispose();

    /// <summary>Holds a resource until <see cref="LeaveScope"/>, or until the end of the routine and of the stream that it calls last.</summary>
    public void EnterScope(IDisposable? resource) => (Open ??= new()).Push(new(resource, Advances));

    /// <summary>
    /// Hands the innermost resource to the reader, which alone knows whether an unforced element needs it. <see cref="Proceed"/> must
    /// then return, as after <see cref="YieldFrom"/>.
    /// </summary>
    public void LeaveScope() => (Pause, HasMore) = (Pause.ScopeEnd, false);

    internal Opened TakeInnermost() =>
        Open is { Count: > 0 } open ? open.Pop() : throw new InvalidOperationException("The routine left a loop or a scope that is not open.");

    internal sealed override Node<T> AsNode() => new RoutineNode<T>(this);

    /// <summary>A routine with the same code, at its start.</summary>
    protected internal abstract Routine<T> Copy();

    /// <summary>Runs to the next yield. Returning without one ends the stream.</summary>
    protected internal abstract void Proceed();
}

internal enum Pause : byte { Ready, Element, Inner, ScopeEnd, Ended }

/// <summary>A resource, and the advances of the reader before it was opened.</summary>
internal readonly record struct Opened(IDisposable? Resource, long At);
