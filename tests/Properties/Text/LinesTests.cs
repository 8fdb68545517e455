using System.Text;
using FsCheck.Fluent;

namespace Streams.Tests.Text;

public sealed class LinesTests : IDisposable
{
    private static readonly Encoding[] Unicode =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];

    private static readonly FsCheck.Gen<string> Texts =
        Gen.Elements("a", "bc", "é", "上", "😀", "\uFFFD", "\u2028", "\u0085", " ", "\n", "\r", "\r\n").ListOf().Select(string.Concat);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Lines_are_the_same_in_any_encoding_wherever_the_blocks_end() => Seeded.ForAll(
        (from text in Texts
         from encoding in Gen.Elements(Unicode)
         from marked in Gen.Elements(true, false)
         from block in Gen.Choose(4, 13)
         select (text, encoding, marked, block)).ToArbitrary(),
        test =>
        {
            var path = scratch.Save([.. test.marked ? test.encoding.Preamble : [], .. test.encoding.GetBytes(test.text)]);
            var given = test.marked || test.encoding == Encoding.UTF8 ? null : test.encoding;
            var expected = Split(test.text);
            Assert.Equal(expected, InBlocks(path, given, test.block).ToArray());
            Assert.Equal(expected, Source.Lines(path, given).ToArray());
        },
        runs: 500);

    [Fact]
    public void A_bad_byte_is_reported_at_its_line_after_every_line_before_it() => Seeded.ForAll(
        (from before in Texts
         from after in Gen.Elements("", "x\ny")
         from bad in Gen.Elements<byte[]>([0xE9], [0xC0, 0x80], [0xF0, 0x9F, 0x98], [0xED, 0xA0, 0x80], [(byte)'x', 0])
         from block in Gen.Elements(4, 5, 7, 4096)
         select (before, after, bad, block)).ToArbitrary(),
        test =>
        {
            var path = scratch.Save([.. Encoding.UTF8.GetBytes(test.before), .. test.bad, .. Encoding.UTF8.GetBytes(test.after)]);
            var (whole, seen) = (Split(test.before + "x")[..^1], new List<string>());
            var error = Assert.Throws<InvalidDataException>(() => seen.AddRange(InBlocks(path, null, test.block)));
            Assert.Equal(whole, seen.ToArray());
            Assert.Contains($"line {whole.Length + 1} of '{path}'", error.Message);
            Assert.Contains("encoding argument", error.Message);
        },
        runs: 300);

    [Fact]
    public void A_character_cut_off_by_the_end_of_the_file_is_called_that() => Assert.All(Unicode, encoding =>
    {
        var bytes = encoding.GetBytes("one\ntwo 😀");
        foreach (var (lost, marked) in new[] { (1, true), (2, true), (3, true), (1, false), (2, false), (3, false) })
        {
            var path = scratch.Save([.. marked ? encoding.Preamble : [], .. bytes[..^lost]]);
            var lines = Source.Lines(path, marked || encoding == Encoding.UTF8 ? null : encoding);
            Assert.Equal("one", lines.Head());
            var message = Assert.Throws<InvalidDataException>(() => lines.Size()).Message.Replace(path, "");
            Assert.Contains($"line 2 of '' ends in the middle of a {encoding.WebName} character", message);
            Assert.Contains("still being written", message);
            Assert.DoesNotContain("1252", message);

            File.AppendAllBytes(path, bytes[^lost..]);
            Assert.Equal("two 😀", lines.Last());
        }
    });

    [Fact]
    public void A_break_is_found_at_any_distance() => Assert.All(["\n", "\r", "\r\n"], ending =>
    {
        string[] lines = [.. Enumerable.Range(0, 150).Select(length => new string('\u0A0D', length))];
        Assert.Equal(lines, Source.Lines(scratch.Save(string.Join(ending, lines))).ToArray());
    });

    [Fact]
    public void Lines_longer_than_a_block_are_whole()
    {
        string[] lines = [.. Enumerable.Range(0, 12).Select(i => new string((char)('α' + i), i * i * 1500))];
        Assert.Equal(lines, Source.Lines(scratch.Save(string.Join("\r\n", lines))).ToArray());
    }

    [Theory]
    [InlineData("name\nada\n")]
    [InlineData("你好\r\n你好\r\n")]
    [InlineData("é")]
    public void UTF16_with_no_mark_is_refused_at_its_first_line(string text) => Assert.All(Unicode[1..3], encoding =>
    {
        var path = scratch.Save(encoding.GetBytes(text));
        var error = Assert.Throws<InvalidDataException>(() => Source.Lines(path).Head());
        Assert.Contains($"line 1 of '{path}'", error.Message);
        Assert.Contains("Encoding.Unicode", error.Message);
    });

    [Theory]
    [InlineData(1252, "café €5")]
    [InlineData(1251, "привет")]
    [InlineData(932, "日本語のテキスト")]
    [InlineData(54936, "中文😀文本")]
    public void A_code_page_is_refused_until_it_is_given(int codePage, string line)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        var path = scratch.Save(encoding.GetBytes($"id\r\n{line}\r\n"));
        Assert.Contains("line 2 ", Assert.Throws<InvalidDataException>(() => Source.Lines(path).Size()).Message);
        Assert.Equal(["id", line], Source.Lines(path, encoding).ToArray());
        Assert.Equal(["id", line], InBlocks(path, encoding, 5).ToArray());
    }

    [Fact]
    public void A_given_encoding_is_strict_whatever_its_own_fallback() => Assert.All(
        [Encoding.UTF8, Encoding.ASCII, Encoding.Unicode, CodePagesEncodingProvider.Instance.GetEncoding(932)],
        encoding => Assert.Throws<InvalidDataException>(() => Source.Lines(scratch.Save([0x61, 0x61, 0x81]), encoding).Size()));

    [Fact]
    public void A_mark_overrides_the_given_encoding()
    {
        Check.Prints("[é]", Source.Lines(scratch.Save("\uFEFFé"), Encoding.Latin1));
        var damaged = scratch.Save([0xEF, 0xBB, 0xBF, 0xE9, 0x0A]);
        Assert.Contains("mark declares", Assert.Throws<InvalidDataException>(() => Source.Lines(damaged, Encoding.Latin1).Size()).Message);
    }

    [Fact]
    public void NULs_are_kept_once_the_encoding_is_given() =>
        Assert.Equal("a\0b", Source.Lines(scratch.Save("a\0b"), Encoding.UTF8).Head());

    [Theory]
    [InlineData(3, "")]
    [InlineData(3, "\r\n")]
    [InlineData(100_000, "\n")]
    public void A_line_over_the_limit_is_refused(int limit, string ending)
    {
        var path = scratch.Save($"a\n{new string('x', limit + 1)}{ending}");
        Assert.Equal(limit + 1, Source.Lines(path, maxLineLength: limit + 1).Last().Length);
        Assert.Equal(2, Source.Lines(path, maxLineLength: int.MaxValue).Size());
        var error = Assert.Throws<InvalidDataException>(() => Source.Lines(path, maxLineLength: limit).Size());
        Assert.Contains($"line 2 of '{path}'", error.Message);
        Assert.Contains("maxLineLength", error.Message);
    }

    [Fact]
    public void A_file_is_opened_only_when_it_is_reached_and_anew_each_time()
    {
        var path = scratch.NewPath();
        var lines = Source.Of("x").Concat(Source.Lines(path));
        Assert.Equal("x", lines.Head());
        Assert.Throws<FileNotFoundException>(() => lines.Size());
        File.WriteAllText(path, "y");
        Check.Prints("[x, y]", lines);
        File.WriteAllText(path, "");
        Check.Prints("[x]", lines);
    }

    [Fact]
    public void A_file_is_closed_at_the_end_on_an_early_stop_and_on_a_failure()
    {
        var lines = Source.Lines(scratch.Save("a\nb\n"));
        Assert.Equal(OperatingSystem.IsLinux() ? 1 : 0, lines.Map(_ => scratch.OpenFiles.Length).Head());
        Assert.Equal(2, lines.Size());
        Assert.Throws<InvalidDataException>(() => Source.Lines(scratch.Save([0xFF])).Size());
        Assert.Empty(scratch.OpenFiles);
    }

    [Fact]
    public void A_file_that_is_open_for_writing_can_be_read()
    {
        var path = scratch.NewPath();
        using var log = new StreamWriter(path) { AutoFlush = true };
        log.WriteLine("started");
        Check.Prints("[started]", Source.Lines(path));
    }

    [Fact]
    public void A_file_obeys_the_protocol()
    {
        var path = scratch.Save("a\r\n\nb");
        StreamLaws.CheckStream(_ => Source.Lines(path), Laziness.ForcesEverything, new() { Seed = Seeded.Seed });
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Assert.Throws<ArgumentException>("path", () => Source.Lines(""));
        Assert.Throws<ArgumentOutOfRangeException>("maxLineLength", () => Source.Lines("a", maxLineLength: 0));
        Assert.Contains("is a folder", Assert.Throws<IOException>(() => Source.Lines(scratch.Folder).Size()).Message);
    }

    [Fact]
    public void A_reader_is_one_shot_is_not_read_ahead_and_stays_open()
    {
        using var reader = new StringReader("a\r\nb\nc");
        var lines = Source.Lines(reader);
        Assert.Equal('a', reader.Peek());
        Assert.False(lines.IsEmpty());
        Assert.False(lines.IsEmpty());
        Check.Prints("[a, b]", lines.Take(2));
        Assert.Contains("Memoize", Assert.Throws<InvalidOperationException>(() => lines.Size()).Message);
        Check.Prints("[c]", Source.Lines(reader));
        Assert.Null(reader.ReadLine());
    }

    private static string[] Split(string text)
    {
        var parts = text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return parts[^1] == "" ? parts[..^1] : parts;
    }

    private static IEnumerable<string> InBlocks(string path, Encoding encoding, int blockBytes)
    {
        using var reader = new LineReader(new TextFile(path, new() { Encoding = encoding, MaxLineLength = int.MaxValue }) { HasArguments = true }, blockBytes);
        var previous = "";
        while (reader.MoveNext())
        {
            Assert.Equal(previous, new(reader.Previous));
            yield return previous = new(reader.Line);
        }
    }
}
