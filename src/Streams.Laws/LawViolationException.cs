namespace Streams.Laws;

/// <summary>A stream or an operator broke a law.</summary>
public sealed class LawViolationException : Exception
{
    internal LawViolationException(string law, string message, IReadOnlyList<Message>? messages = null)
        : base(message) => (Law, Messages) = (law, messages ?? []);

    /// <summary>The law's name, such as <c>protocol: the end</c>.</summary>
    public string Law { get; }

    /// <summary>The smallest sequence of messages that was found to break it.</summary>
    public IReadOnlyList<Message> Messages { get; }
}
