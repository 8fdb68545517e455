using System.Text;

namespace Streams;

/// <summary>
/// Decodes a file, plain or gzip, a block at a time. It never guesses, and substitutes only if asked to. It gives all the text
/// before a fault and throws at the next read, so the caller knows the line.
/// </summary>
internal sealed class FileDecoder : IDisposable
{
    private const int LongestMark = 4;

    // The mark of little-endian UTF-32 begins with that of UTF-16, so it is tried first.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
    ];

    private readonly TextInput source;
    private readonly Encoding? given;
    private readonly Stream file;
    private readonly byte[] block;
    private GzipReader? gzip;
    private Encoding? marked;
    private Decoder? decoder;
    private ArraySegment<byte> unread;
    private bool isDrained;
    private bool nearFault;
    private bool metNul;

    public FileDecoder(TextInput source, int blockBytes)
    {
        (this.source, given, block) = (source, source.Options.Encoding, new byte[Math.Max(blockBytes, LongestMark)]);
        unread = new(block, 0, 0);
        MaxBlockChars = Math.Max(Encoding.UTF8.GetMaxCharCount(block.Length), given?.GetMaxCharCount(block.Length) ?? 0) + LongestMark;
        file = source.Open();
    }

    /// <summary>The room that <see cref="Read"/> needs.</summary>
    public int MaxBlockChars { get; }

    private Encoding Encoding => marked ?? given ?? Encoding.UTF8;

    /// <summary>Whether <see cref="Read"/> has to wait for the file.</summary>
    private bool WantsBytes => !isDrained && !metNul && (decoder is null || unread.Count == 0);

    /// <summary>Does the waiting for the next <see cref="Read"/>, which then does none.</summary>
    public async ValueTask LoadAsync(CancellationToken token)
    {
        while (WantsBytes)
        {
            var room = block.AsMemory(unread.Count);
            var reading = gzip is null ? file.ReadAsync(room, token) : gzip.ReadAsync(room, token);
            Receive(await reading.ConfigureAwait(false));
        }
    }

    /// <summary>Decodes some more, possibly nothing, and says whether the file may go on.</summary>
    public bool Read(Span<char> text, long line, out int written)
    {
        if (metNul)
        {
            throw Nul(line);
        }

        while (WantsBytes)
        {
            var room = block.AsSpan(unread.Count);
            Receive(gzip?.Read(room) ?? file.Read(room));
        }

        var atEnd = unread.Count == 0;
        if (atEnd && gzip?.Fault is { } fault)
        {
            throw new InvalidDataException($"{source.Operation}: at line {line}, {source.Name} {fault}.");
        }

        // A decoder that throws loses the text before the fault, so a faulty block is taken a byte at a time.
        nearFault = nearFault || !IsValid(decoder!, unread);
        var taken = nearFault && !atEnd ? 1 : unread.Count;
        try
        {
            written = decoder!.GetChars(unread[..taken], text, flush: atEnd);
        }
        catch (DecoderFallbackException error)
        {
            throw atEnd ? CutOff(line, error) : Invalid(line, error);
        }

        unread = unread[taken..];
        if (marked is null && given is null && text[..written].IndexOf('\0') is >= 0 and var nul)
        {
            // A NUL straight after the first line break is the other half of that break, so the line is not text either.
            var splitsBreak = line == 1 && nul > 0 && text[..nul].IndexOfAny('\n', '\r') == nul - 1;
            (written, metNul) = (splitsBreak ? nul - 1 : nul, true);
        }

        return !atEnd;
    }

    public void Dispose()
    {
        gzip?.Dispose();
        source.Close(file);
    }

    private static bool MayBeginMark(byte first) =>
        first == GzipReader.Signature[0] || Array.Exists(Marked, encoding => encoding.Preamble[0] == first);

    private static bool IsValid(Decoder decoder, ReadOnlySpan<byte> bytes)
    {
        try
        {
            decoder.GetCharCount(bytes, flush: false);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private void Receive(int count)
    {
        (unread, isDrained) = (new(block, 0, unread.Count + count), count == 0);

        // A pipe is waited on for more only if its first byte may begin a mark.
        if (decoder is not null || (!isDrained && unread.Count < LongestMark && MayBeginMark(block[0])))
        {
            return;
        }

        if (gzip is null && unread.AsSpan().StartsWith(GzipReader.Signature))
        {
            gzip = new([.. unread], file);
            (unread, isDrained) = (new(block, 0, 0), false);
        }
        else
        {
            decoder = Start();
        }
    }

    private Decoder Start()
    {
        marked = Array.Find(Marked, encoding => unread.AsSpan().StartsWith(encoding.Preamble));
        unread = unread[(marked?.Preamble.Length ?? 0)..];
        var copy = (Encoding)Encoding.Clone();
        copy.DecoderFallback = source.Options.ReplaceInvalidBytes ? new DecoderReplacementFallback("\uFFFD") : DecoderFallback.ExceptionFallback;
        return copy.GetDecoder();
    }

    private InvalidDataException Nul(long line) =>
        new($"{source.Operation}: line {line} of {source.Name} holds a NUL, so the file is probably UTF-16 with no byte-order mark, or not text. "
            + $"Pass {source.EncodingSetting}: Encoding.Unicode or Encoding.BigEndianUnicode for UTF-16, or Encoding.UTF8 to keep the NULs.");

    private InvalidDataException CutOff(long line, DecoderFallbackException error)
    {
        // The last letter of a file in a code page can look like the start of a longer one.
        var otherwise = marked is null ? $" If it is complete, pass its real encoding as {source.EncodingSetting}." : "";
        var bytes = Convert.ToHexString(error.BytesUnknown ?? []);
        return new(
            $"{source.Operation}: line {line} of {source.Name} ends in the middle of a {Encoding.WebName} character (bytes 0x{bytes}), "
            + $"so the file was cut short or is still being written. Read it again when it is whole.{otherwise}",
            error);
    }

    private InvalidDataException Invalid(long line, DecoderFallbackException error)
    {
        var remedy = marked is null
            ? $"Pass the file's encoding as {source.EncodingSetting}, such as CodePagesEncodingProvider.Instance.GetEncoding(1252) "
                + "for Western Windows text, or Encoding.Unicode for UTF-16 with no byte-order mark."
            : $"Its byte-order mark declares that encoding, which overrides {source.EncodingSetting}, "
                + "so the file is damaged or mixes encodings. Save it again in one.";
        var bytes = Convert.ToHexString(error.BytesUnknown ?? []);
        return new(
            $"{source.Operation}: line {line} of {source.Name} is not valid {Encoding.WebName} (bytes 0x{bytes}). {remedy} "
            + "To read such bytes as U+FFFD, set LineOptions.ReplaceInvalidBytes.",
            error);
    }
}
