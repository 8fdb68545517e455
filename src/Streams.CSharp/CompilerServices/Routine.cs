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

    /// <summary>Whether there is code to run after <see cref="Inner"/>.</summary>
    internal bool HasMore { get; private set; }

    /// <summary>The enumerators of the loops that it is in, innermost first.</summary>
    internal Stack<IDisposable>? Loops { get; private set; }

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

    /// <summary>Says that the last <see cref="YieldFrom"/> was not a tail call.</summary>
    public void ComeBack() => HasMore = true;

    /// <summary>Opens the source of a loop. It is closed by <see cref="LeaveLoop"/>, or else with the traversal.</summary>
    public IEnumerator<TItem> EnterLoop<TItem>(IEnumerable<TItem> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        var items = source.GetEnumerator();
        (Loops ??= new()).Push(items);
        return items;
    }

    /// <summary>Closes the source of the innermost loop.</summary>
    public void LeaveLoop() => (Loops ?? throw new InvalidOperationException("LeaveLoop was called before EnterLoop.")).Pop().Dispose();

    internal sealed override Node<T> AsNode() => new RoutineNode<T>(this);

    /// <summary>A routine with the same code, at its start.</summary>
    protected internal abstract Routine<T> Copy();

    /// <summary>Runs to the next yield. Returning without one ends the stream.</summary>
    protected internal abstract void Proceed();
}

internal enum Pause : byte { Ready, Element, Inner, Ended }
