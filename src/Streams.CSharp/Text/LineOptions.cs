using System.Text;

namespace Streams;

/// <summary>How <c>Source.Lines</c> and <c>Source.LinesAsync</c> turn bytes into lines.</summary>
public sealed class LineOptions
{
    internal static LineOptions Default { get; } = new();

    /// <summary>The encoding of text with no byte-order mark, or null for UTF-8. Giving one also allows NUL characters.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The most characters in one line: 64 Mi by default.</summary>
    public int MaxLineLength
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(MaxLineLength));
            field = value;
        }
    } = 64 * 1024 * 1024;

    /// <summary>Whether bytes that are not valid in the encoding are read as U+FFFD. By default they are refused.</summary>
    public bool ReplaceInvalidBytes { get; init; }
}
