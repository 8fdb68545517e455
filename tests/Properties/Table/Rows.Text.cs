using static Streams.Tests.Table.Models;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> TextFiles() =>
    [
        Made("Source.Lines", Everything, Source.Defer(() => Source.Lines(new StringReader("a\r\n\nccc"))).Map(line => line.Length), [1, 0, 3]),
        Made("Source.Lines/bytes", Everything, Source.Defer(() => Source.Lines(new MemoryStream("a\r\n\nccc"u8.ToArray()))).Map(line => line.Length), [1, 0, 3]),
        Row.Terminal("WriteLines", Everything, Written, xs => DigestOfLines(xs.Values())) with { NeedsEnd = true },
        Row.Terminal("WriteLines/writer", Everything, WrittenToWriter, xs => DigestOfLines(xs.Values())) with { NeedsEnd = true },
    ];

    private static int DigestOfLines(IEnumerable<int> values) => Digest(string.Concat(values.Select(x => FormattableString.Invariant($"{x}\n"))));

    private static int WrittenToWriter(IStream<int> s)
    {
        var writer = new StringWriter { NewLine = "\n" };
        s.WriteLines(writer);
        return Digest(writer.ToString());
    }

    private static int Written(IStream<int> s)
    {
        using var scratch = new Scratch();
        var path = scratch.NewPath();
        s.WriteLines(path);
        return Digest(File.ReadAllText(path));
    }
}
