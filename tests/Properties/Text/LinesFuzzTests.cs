using System.Text;
using FsCheck.Fluent;

namespace Streams.Tests.Text;

/// <summary>Random, damaged and cut files, read in blocks of any size, against the framework's strict decoding of the whole.</summary>
public sealed class LinesFuzzTests : IDisposable
{
    private static readonly Encoding[] Marked =
        [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode, new UTF32Encoding(true, true)];

    // Single-byte, double-byte, four-byte and shifting code pages.
    private static readonly Encoding[] Encodings =
    [
        .. Marked, Encoding.ASCII, Encoding.Latin1,
        .. new[] { 1252, 37, 932, 949, 51932, 54936, 50220, 50225, 52936, 57002 }.Select(CodePagesEncodingProvider.Instance.GetEncoding),
    ];

    private static readonly string[] Pieces =
        ["a", "bc", "\n", "\r", "\r\n", "é", "上", "日本", "한", "कि", "😀", "\uFEFF", "\uFFFD", "\u0A0D", "\u0085", new('x', 31)];

    private static readonly byte[] Awkward = [0, 0x0A, 0x0D, 0x0E, 0x1B, 0x80, 0xBB, 0xBF, 0xC2, 0xD8, 0xDC, 0xED, 0xEF, 0xF0, 0xFE, 0xFF];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Any_bytes_give_the_framework_s_lines_or_a_clear_error()
    {
        var path = scratch.NewPath();
        using var file = File.OpenHandle(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        Seeded.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), Try, runs: 5000);

        void Try(int seed)
        {
            var random = new Random(seed);
            var written = random.Next(3) == 0 ? Encoding.UTF8 : Encodings[random.Next(Encodings.Length)];
            var given = new[] { null, written, written, Encodings[random.Next(Encodings.Length)] }[random.Next(4)];
            var (bytes, limit) = (Contents(random, written), random.Next(5) == 0 ? random.Next(1, 60) : int.MaxValue);
            RandomAccess.Write(file, bytes, 0);
            RandomAccess.SetLength(file, bytes.Length);
            Assert.All([random.Next(1, 10), random.Next(10, 100), 4096], block => Compare(path, bytes, given, limit, block));
        }
    }

    private static byte[] Contents(Random random, Encoding encoding)
    {
        var text = string.Concat(random.GetItems(Pieces, random.Next(40)));
        List<byte> bytes = [.. random.Next(2) == 0 ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        for (var faults = new[] { 0, 0, 1, 1, 3, 50 }[random.Next(6)]; faults > 0; faults--)
        {
            var at = random.Next(bytes.Count + 1);
            bytes.RemoveRange(at, Math.Min(random.Next(2), bytes.Count - at));
            bytes.Insert(at, random.Next(2) == 0 ? Awkward[random.Next(Awkward.Length)] : (byte)random.Next(256));
        }

        return [.. bytes.Take(random.Next(3) == 0 ? random.Next(bytes.Count + 1) : bytes.Count)];
    }

    private static void Compare(string path, byte[] bytes, Encoding given, int limit, int block)
    {
        var marked = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        var (encoding, body) = (marked ?? given ?? Encoding.UTF8, bytes[(marked?.Preamble.Length ?? 0)..]);
        var (expected, isValid) = Decode(body, encoding);
        var isText = marked is not null || given is not null || !body.Contains((byte)0);
        var (seen, error) = Read(path, given, limit, block);

        var about = $"{Convert.ToHexString(bytes)} as {encoding.WebName} in blocks of {block}: {error}";
        Assert.True((isValid && isText && expected.All(line => line.Length <= limit)) == (error is null), about);
        Assert.True(seen.SequenceEqual(error is null ? expected : expected.Take(seen.Count)), about);
        if (error is not null)
        {
            Assert.StartsWith($"Source.Lines: line {seen.Count + 1} of '{path}'", error);
        }
    }

    private static (List<string> Lines, bool IsValid) Decode(byte[] bytes, Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        var isValid = Record.Exception(() => strict.GetString(bytes)) is not DecoderFallbackException;
        var (reader, lines) = (new StringReader(encoding.GetString(bytes)), new List<string>());
        while (reader.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        return (lines, isValid);
    }

    private static (List<string> Lines, string Error) Read(string path, Encoding given, int limit, int block)
    {
        var lines = new List<string>();
        using var reader = new LineReader(new TextFile(path, new() { Encoding = given, MaxLineLength = limit }) { HasArguments = true }, block);
        try
        {
            while (reader.MoveNext())
            {
                lines.Add(new(reader.Line));
            }

            return (lines, null);
        }
        catch (InvalidDataException error)
        {
            return (lines, error.Message);
        }
    }
}
