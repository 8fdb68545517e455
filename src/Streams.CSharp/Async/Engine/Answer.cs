namespace Streams;

internal static class Answer
{
    /// <summary>
    /// "There is a position", at once. A new one is written by the byte and returned by the word, which stalls the processor.
    /// </summary>
    public static readonly ValueTask<bool> Found = new(true);
}
