using System.Text;

namespace Streams;

/// <summary>Cuts a file into lines. It opens the file at the first read, and closes it at the end.</summary>
internal sealed class LineReader(string path, Encoding? encoding, int maxLineLength, int blockBytes = 32 * 1024) : IDisposable
{
    private const int LongestString = 0x3FFFFFDF;

    private readonly int limit = Math.Min(maxLineLength, LongestString);
    private FileDecoder? decoder;

    // The decoded text that has not been given out is text[start..end].
    private char[] text = [];
    private int start;
    private int end;
    private long linesRead;
    private bool afterReturn;
    private bool ended;
    private bool exhausted;

    /// <summary>Gives the next line, which is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        var searched = 0;
        do
        {
            if (afterReturn && start < end)
            {
                (start, afterReturn) = (text[start] == '\n' ? start + 1 : start, false);
            }

            var rest = text.AsSpan(start, end - start);
            var found = rest[searched..].IndexOfAny('\n', '\r');
            searched = found < 0 ? rest.Length : searched + found;
            if (searched > limit)
            {
                throw TooLong();
            }

            if (found >= 0)
            {
                line = rest[..searched];
                afterReturn = rest[searched] == '\r';
                start += searched + 1;
                linesRead++;
                return true;
            }
        }
        while (Fill());

        line = text.AsSpan(start, end - start);
        (start, exhausted) = (end, line.IsEmpty);
        linesRead++;
        return !exhausted;
    }

    public void Dispose()
    {
        if (linesRead > 0 && !exhausted)
        {
            PartlyRead.Note(path, linesRead);
        }

        decoder?.Dispose();
    }

    /// <summary>Decodes another block after the unfinished line, unless the file has ended.</summary>
    private bool Fill()
    {
        if (ended)
        {
            decoder!.Dispose();
            return false;
        }

        decoder ??= new(path, encoding, blockBytes);
        if (text.Length - end < decoder.MaxBlockChars)
        {
            var kept = end - start;
            var roomy = text.Length - kept >= decoder.MaxBlockChars ? text : new char[Math.Min(2L * kept + 1024, limit) + decoder.MaxBlockChars];
            text.AsSpan(start, kept).CopyTo(roomy);
            (text, start, end) = (roomy, 0, kept);
        }

        ended = !decoder.Read(text.AsSpan(end), linesRead + 1, out var written);
        end += written;
        return true;
    }

    private InvalidDataException TooLong() =>
        new($"Source.Lines: line {linesRead + 1} of '{path}' is longer than {limit} characters. "
            + "If the file is text with lines that long, pass a larger maxLineLength.");
}
