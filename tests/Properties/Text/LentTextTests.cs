using System.Globalization;
using System.Text;

namespace Streams.Tests.Text;

/// <summary>A stream of bytes or a writer that stays the caller's.</summary>
public class LentTextTests
{
    [Fact]
    public void A_stream_of_bytes_is_read_once_from_its_position_and_left_open()
    {
        var bytes = new MemoryStream("skip\na\nb"u8.ToArray()) { Position = 5 };
        var lines = Source.Lines(bytes);
        Assert.Equal(5, bytes.Position);
        Assert.Equal((false, false), (lines.IsEmpty(), lines.Filter(line => line == "b").IsEmpty()));
        Assert.Equal(("[a, b]", true), (lines.PrintString(), bytes.CanRead));
        Assert.Contains("Memoize", Assert.Throws<InvalidOperationException>(() => lines.Size()).Message);
    }

    [Fact]
    public void A_stream_that_cannot_be_read_is_refused_at_the_call()
    {
        var bytes = new MemoryStream();
        bytes.Dispose();
        Assert.Throws<ArgumentException>("stream", () => Source.Lines(bytes));
    }

    [Fact]
    public void A_writer_is_flushed_and_left_open_and_its_culture_is_not_used()
    {
        var bytes = new MemoryStream();
        using var writer = new CommaWriter(bytes) { NewLine = "\r\n" };
        Source.Of<double?>(1.5, null).WriteLines(writer);
        Source.Of("é").WriteLines(writer);
        Assert.Equal(Encoding.Latin1.GetBytes("1.5\r\n\r\né\r\n"), bytes.ToArray());
    }

    [Fact]
    public void A_writer_has_the_lines_before_a_failure()
    {
        var writer = new StringWriter { NewLine = "\n" };
        Assert.Throws<DivideByZeroException>(() => Source.Of(1, 0).Map(x => 6 / x).WriteLines(writer));
        Assert.Equal("6\n", writer.ToString());
    }

    [Fact]
    public void A_bare_null_binds_to_the_forms_with_a_path_and_an_encoding()
    {
        using var scratch = new Scratch();
        var lines = Source.Lines(scratch.Save([0xE9, 0x0A]), null);
        Assert.Contains("encoding argument", Assert.Throws<InvalidDataException>(() => lines.Size()).Message);
        Assert.Throws<ArgumentNullException>("path", () => Source.Of(1).WriteLines(null));
    }

    private sealed class CommaWriter(Stream bytes) : StreamWriter(bytes, Encoding.Latin1)
    {
        public override IFormatProvider FormatProvider => new NumberFormatInfo { NumberDecimalSeparator = "," };
    }
}
