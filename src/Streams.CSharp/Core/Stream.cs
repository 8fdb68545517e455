using System.Collections;

namespace Streams;

/// <summary>The base class for streams. Override <see cref="GetThriter"/> and every operator works.</summary>
public abstract class Stream<T> : IStream<T>, IUntypedStream
{
    /// <inheritdoc/>
    public abstract Thriter<T> GetThriter();

    /// <summary>Starts a traversal that forces each element as it is reached.</summary>
    public IEnumerator<T> GetEnumerator() => new StreamEnumerator<T>(AsNode().Entered());

    /// <summary>Describes the stream without running it. <c>PrintString</c> shows the elements.</summary>
    public override string ToString() => $"Stream<{Display.NameOf(typeof(T))}> ({AsNode().Extent})";

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool IUntypedStream.IsEndless => AsNode().IsEndless;

    UntypedThriter IUntypedStream.Open() => UntypedThriter.Over(AsNode().Entered().Open());

    /// <summary>The form that operators work on.</summary>
    internal virtual Node<T> AsNode() => new ForeignNode<T>(this);
}
