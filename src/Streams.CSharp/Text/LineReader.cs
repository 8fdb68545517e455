using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Streams;

/// <summary>Cuts a file into lines. It opens the file at the first move, and closes it at the end.</summary>
internal sealed class LineReader(TextInput file, int blockBytes = 32 * 1024) : IDisposable
{
    private const int LongestString = 0x3FFFFFDF;

    private readonly int limit = Math.Min(file.Options.MaxLineLength, LongestString);
    private FileDecoder? decoder;

    // The text holds the previous line, the current one, and from start to end what has not been cut yet.
    private char[] text = [];
    private (int Start, int Length) previous;
    private (int Start, int Length) line;
    private int start;
    private int end;
    private long linesRead;
    private bool afterReturn;
    private bool decodedAll;
    private bool exhausted;

    /// <summary>The current line, which is valid until the next move.</summary>
    public ReadOnlySpan<char> Line
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(text, line.Start, line.Length);
    }

    /// <summary>The line before it, which is empty at the first.</summary>
    public ReadOnlySpan<char> Previous => new(text, previous.Start, previous.Length);

    // A file job is often over in a second, so its innermost methods do not wait to be found hot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        var length = 0;
        while (!TryCut(ref length))
        {
            if (!Fill())
            {
                return CutLast(length);
            }
        }

        return true;
    }

    public async ValueTask<bool> MoveNextAsync(CancellationToken token)
    {
        var length = 0;
        while (!TryCut(ref length))
        {
            decoder ??= new(file, blockBytes);
            await decoder.LoadAsync(token).ConfigureAwait(false);
            if (!Fill())
            {
                return CutLast(length);
            }
        }

        return true;
    }

    public void Dispose()
    {
        if (linesRead > 0 && !exhausted && file is TextFile named)
        {
            PartlyRead.Note(named.Path, linesRead);
        }

        decoder?.Dispose();
    }

    /// <summary>Looks through a short line in line, with no call and no branch on its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOfBreak(ReadOnlySpan<char> rest)
    {
        const int Near = 32;
        if (Vector256.IsHardwareAccelerated && rest.Length >= Near)
        {
            var units = MemoryMarshal.Cast<char, ushort>(rest);
            if ((Breaks(units) | (Breaks(units[(Near / 2)..]) << (Near / 2))) is not 0 and var breaks)
            {
                return BitOperations.TrailingZeroCount(breaks);
            }
        }

        return rest.IndexOfAny('\n', '\r');

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static uint Breaks(ReadOnlySpan<ushort> units)
        {
            var some = Vector256.Create(units);
            var feeds = Vector256.Equals(some, Vector256.Create((ushort)'\n'));
            var returns = Vector256.Equals(some, Vector256.Create((ushort)'\r'));
            return (feeds | returns).ExtractMostSignificantBits();
        }
    }

    /// <summary>Cuts a line if the text holds its end. The first <paramref name="length"/> characters have been searched already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCut(ref int length)
    {
        if (afterReturn && start < end)
        {
            (start, afterReturn) = (text[start] == '\n' ? start + 1 : start, false);
        }

        var found = IndexOfBreak(new(text, start + length, end - start - length));
        length = found < 0 ? end - start : length + found;
        if (length > limit)
        {
            throw TooLong();
        }

        if (found < 0)
        {
            return false;
        }

        afterReturn = text[start + length] == '\r';
        Cut(length, ending: 1);
        return true;
    }

    private bool CutLast(int length)
    {
        Cut(length, ending: 0);
        exhausted = length == 0;
        return !exhausted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cut(int length, int ending)
    {
        previous = line;
        line = (start, length);
        start += length + ending;
        linesRead++;
    }

    /// <summary>Decodes another block after the unfinished line, unless the file has ended.</summary>
    private bool Fill()
    {
        if (decodedAll)
        {
            decoder!.Dispose();
            return false;
        }

        decoder ??= new(file, blockBytes);
        if (text.Length - end < decoder.MaxBlockChars)
        {
            var kept = end - line.Start;
            var roomy = text.Length - kept >= decoder.MaxBlockChars
                ? text
                : new char[(long)kept + Math.Min(kept + 1024L, limit - (end - start)) + decoder.MaxBlockChars];
            text.AsSpan(line.Start, kept).CopyTo(roomy);
            (text, start, end, line.Start) = (roomy, start - line.Start, kept, 0);
        }

        decodedAll = !decoder.Read(text.AsSpan(end), linesRead + 1, out var written);
        end += written;
        return true;
    }

    private InvalidDataException TooLong() =>
        new($"{file.Operation}: line {linesRead + 1} of {file.Name} is longer than {limit} characters. "
            + $"If the file is text with lines that long, pass a larger {file.LengthSetting}.");
}
