using System.ComponentModel;

namespace Streams.CompilerServices;

/// <summary>
/// Another stream under a class of its own, which operators see through, so that it still seeks and knows its size. It lets a language
/// give a stream its own equality.
/// </summary>
/// <param name="source">The stream that it stands for.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class StreamView<T>(IStream<T> source) : Stream<T>
{
    private readonly Node<T> node = Node.Of(source);

    /// <inheritdoc/>
    public sealed override Thriter<T> GetThriter() => node.GetThriter();

    internal sealed override Node<T> AsNode() => node;
}
