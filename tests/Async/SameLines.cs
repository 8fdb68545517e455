using System.IO.Compression;
using System.IO.Pipelines;
using System.Text;

namespace Streams.Tests.Async;

/// <summary>Bytes give the same lines, or the same fault, by path and by stream, synchronously or not.</summary>
public sealed class SameLines : IDisposable
{
    private static readonly Encoding[] Encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, Encoding.Latin1];
    private static readonly string[] Parts = ["a", "é", "😀", "\n", "\r", "\r\n", "a longer piece of a line"];

    private readonly ScratchFile file = new();
    private readonly Random random = new((int)Seeded.Seed);

    public void Dispose() => file.Dispose();

    [Fact]
    public async Task Any_bytes_in_any_pieces_are_read_alike_whether_or_not_they_are_packed()
    {
        var faults = 0;
        for (var run = 0; run < 200 * Seeded.Effort; run++)
        {
            var saved = random.GetItems(Encodings, 1)[0];
            var text = string.Concat(random.GetItems(Parts, random.Next(12)));

            // A line is given as soon as it ends, so an unmarked UTF-16 text has to show its first NUL before its first break.
            byte[] bytes = random.Next(2) == 0 ? [.. saved.Preamble, .. saved.GetBytes(text)] : saved.GetBytes($"a{text}");
            bytes = random.Next(5) == 0 ? bytes[..random.Next(bytes.Length + 1)] : bytes;
            var options = new LineOptions
            {
                Encoding = random.Next(3) == 0 ? saved : null,
                MaxLineLength = random.Next(8) == 0 ? 30 : 1000,
                ReplaceInvalidBytes = random.Next(4) == 0,
            };

            var plain = await ReadAsync(bytes, options);
            var cut = random.Next(bytes.Length + 1);
            Assert.Equal(plain, await ReadAsync([.. Packed(bytes[..cut]), .. Packed(bytes[cut..])], options));
            faults += plain.Fault is null ? 0 : 1;
        }

        Assert.InRange(faults, 20 * Seeded.Effort, 150 * Seeded.Effort);
    }

    [Fact]
    public async Task Saved_text_is_read_back_with_any_encoding_line_end_and_packing()
    {
        string[] lines = [.. Enumerable.Range(0, 40).Select(i => i % 7 == 0 ? "" : $"café {i}"), "last"];
        foreach (var (encoding, ending) in Encodings.AsStream().Cross(["\n", "\r\n", "\r"]))
        {
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(string.Join(ending, lines))];
            var options = new LineOptions { Encoding = encoding.Preamble.IsEmpty ? encoding : null };
            Assert.Equal((string.Join("|", lines), null), await ReadAsync(bytes, options));
            Assert.Equal((string.Join("|", lines), null), await ReadAsync(Packed(bytes), options));
        }
    }

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public async Task Gzip_that_is_cut_anywhere_inside_a_member_says_so_after_whole_lines(CompressionLevel level)
    {
        var first = Packed("one\ntwo\nthr"u8.ToArray(), level);
        byte[] both = [.. first, .. Packed("ee\nfour"u8.ToArray(), level)];
        foreach (var length in Enumerable.Range(3, both.Length - 3).Except([first.Length]))
        {
            var (lines, fault) = await ReadAsync(both[..length], new() { ReplaceInvalidBytes = true });
            Assert.Contains(lines, new[] { "", "one", "one|two", "one|two|three" });
            Assert.Contains("gzip data that was cut short", fault);
        }

        Assert.Equal(("one|two|three|four", null), await ReadAsync(both));
    }

    [Fact]
    public async Task Gzip_that_is_damaged_or_followed_by_other_bytes_says_so()
    {
        var packed = Packed("one\ntwo\n"u8.ToArray());
        var followed = await ReadAsync([.. packed, .. "three\n"u8]);
        Assert.Equal("one|two", followed.Lines);
        Assert.Contains("at line 3, the stream has other bytes after its gzip data", followed.Fault);

        // How many lines come before a wrong checksum depends on the size of the pieces.
        packed[^5] ^= 1;
        foreach (var lines in await WaysAsync(packed, null))
        {
            Assert.Contains("gzip data that is damaged", (await OutcomeAsync(lines)).Fault);
        }
    }

    [Fact]
    public async Task Gzip_of_many_blocks_is_read_whole()
    {
        string[] lines = [.. Enumerable.Range(0, 20_000).Select(_ => $"{random.Next()}")];
        await File.WriteAllBytesAsync(file.Path, Packed(Encoding.UTF8.GetBytes(string.Join("\n", lines))));
        Assert.Equal(lines, Source.Lines(file.Path).ToArray());
        Assert.Equal(lines, await Source.LinesAsync(file.Path).ToArrayAsync());
    }

    [Fact]
    public async Task A_packed_line_is_given_as_it_arrives()
    {
        var pipe = new Pipe();
        await using var packer = new GZipStream(pipe.Writer.AsStream(), CompressionLevel.Fastest);
        await packer.WriteAsync("first\n"u8.ToArray());
        await packer.FlushAsync();
        Assert.Equal("first", await Source.LinesAsync(pipe.Reader.AsStream()).HeadAsync().Soon());
    }

    [Fact]
    public async Task A_stray_byte_is_refused_with_the_way_out_or_replaced_if_asked()
    {
        byte[] log = [.. "ok\nbad "u8, 0xFF, .. "\ncut "u8, 0xC3];
        var (lines, fault) = await ReadAsync(log);
        Assert.Equal("ok", lines);
        Assert.Matches("line 2 .* LineOptions.Encoding.* LineOptions.ReplaceInvalidBytes", fault);
        Assert.Equal(("ok|bad \uFFFD|cut \uFFFD", null), await ReadAsync(log, new() { ReplaceInvalidBytes = true }));
    }

    [Fact]
    public async Task Replacing_does_not_hide_unmarked_UTF16_or_a_long_line()
    {
        var options = new LineOptions { ReplaceInvalidBytes = true, MaxLineLength = 3 };
        Assert.Contains("probably UTF-16", (await ReadAsync(Encoding.Unicode.GetBytes("ab\n"), options)).Fault);
        Assert.Contains("LineOptions.MaxLineLength", (await ReadAsync("abcd"u8.ToArray(), options)).Fault);
    }

    [Fact]
    public async Task Text_that_only_begins_like_gzip_is_text() => Assert.Equal(("\u001F|a", null), await ReadAsync([0x1F, 0x0A, 0x61]));

    private static byte[] Packed(byte[] bytes, CompressionLevel level = CompressionLevel.Optimal)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, level))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }

    private async Task<(string Lines, string Fault)> ReadAsync(byte[] bytes, LineOptions options = null)
    {
        List<(string, string)> outcomes = [];
        foreach (var lines in await WaysAsync(bytes, options))
        {
            outcomes.Add(await OutcomeAsync(lines));
        }

        return Assert.Single(outcomes.Distinct());
    }

    private async Task<IAsyncStream<string>[]> WaysAsync(byte[] bytes, LineOptions options)
    {
        await File.WriteAllBytesAsync(file.Path, bytes);
        return
        [
            Source.Lines(file.Path, options).AsAsyncStream(),
            Source.Lines(new Trickle(bytes, random, isAsync: false), options).AsAsyncStream(),
            Source.LinesAsync(file.Path, options),
            Source.LinesAsync(new Trickle(bytes, random, isAsync: true), options),
        ];
    }

    private async Task<(string Lines, string Fault)> OutcomeAsync(IAsyncStream<string> lines)
    {
        List<string> seen = [];
        var error = await Record.ExceptionAsync(() => lines.ForEachAsync(seen.Add));
        var fault = error is null ? null : Assert.IsType<InvalidDataException>(error).Message;
        return (string.Join("|", seen), fault?.Replace("LinesAsync", "Lines").Replace($"'{file.Path}'", "the stream"));
    }

    /// <summary>Gives a few bytes at a time, and in one way only, as the body of a request does.</summary>
    private sealed class Trickle(byte[] bytes, Random random, bool isAsync) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => isAsync ? throw new NotSupportedException() : ReadSome(buffer);

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            await Later(isAsync).ConfigureAwait(false) ? ReadSome(buffer.Span) : throw new NotSupportedException();

        private int ReadSome(Span<byte> buffer) => base.Read(buffer[..random.Next(1, 6)]);
    }
}
