using System.Text;

namespace Streams;

/// <summary>
/// Encodes strings so that their bytes order as <see cref="Ordering.CodePoint"/> does. UTF-8 would, but it has no form for
/// null or for half of a surrogate pair. This writes each UTF-16 unit in UTF-8's pattern, with surrogates moved to the top.
/// </summary>
internal sealed class OrderedText
{
    private const int FirstSurrogate = 0xD800, Surrogates = 0x800, AboveSurrogates = 0x2000;

    private byte[] bytes = [];
    private char[] chars = [];

    /// <summary>The bytes of a string, which are valid until the next call.</summary>
    public ReadOnlySpan<byte> Encode(string? text)
    {
        if (text is null)
        {
            return [];
        }

        // Null has taken the empty record, so the strings that would begin with nothing or a zero get a zero in front.
        var escaped = text is "" or ['\0', ..] ? 1 : 0;
        Reserve(ref bytes, escaped + text.Length);
        bytes[0] = 0;
        Ascii.FromUtf16(text, bytes.AsSpan(escaped), out var plain);
        var length = plain == text.Length ? escaped + plain : EncodeUnits(text.AsSpan(plain), escaped + plain);
        return bytes.AsSpan(0, length);
    }

    public string? Decode(ReadOnlySpan<byte> record)
    {
        if (record.IsEmpty)
        {
            return null;
        }

        record = record[0] == 0 ? record[1..] : record;
        Reserve(ref chars, record.Length);
        Ascii.ToUtf16(record, chars, out var length);
        for (var at = length; at < record.Length; length++)
        {
            int rank = record[at++];
            if (rank >= 0x80)
            {
                var isLong = rank >= 0xE0;
                rank = ((rank & 0x1F) << 6) | (record[at++] & 0x3F);
                rank = isLong ? (rank << 6) | (record[at++] & 0x3F) : rank;
            }

            chars[length] = (char)(rank < FirstSurrogate ? rank
                : rank < FirstSurrogate + AboveSurrogates ? rank + Surrogates : rank - AboveSurrogates);
        }

        return new(chars, 0, length);
    }

    private static void Reserve<T>(ref T[] buffer, long size)
    {
        if (buffer.Length < size)
        {
            Array.Resize(ref buffer, checked((int)(size + (size / 8) + 256)));
        }
    }

    private int EncodeUnits(ReadOnlySpan<char> units, int length)
    {
        Reserve(ref bytes, length + (3L * units.Length));
        var output = bytes;
        foreach (var unit in units)
        {
            var rank = unit < FirstSurrogate ? unit : char.IsSurrogate(unit) ? unit + AboveSurrogates : unit - Surrogates;
            if (rank >= 0x800)
            {
                output[length++] = (byte)(0xE0 | (rank >> 12));
                output[length++] = (byte)(0x80 | ((rank >> 6) & 0x3F));
            }
            else if (rank >= 0x80)
            {
                output[length++] = (byte)(0xC0 | (rank >> 6));
            }

            output[length++] = (byte)(rank < 0x80 ? rank : 0x80 | (rank & 0x3F));
        }

        return length;
    }
}
