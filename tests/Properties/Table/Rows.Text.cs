namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> TextFiles() =>
    [
        Made("Source.Lines", Everything, Source.Defer(() => Source.Lines(new StringReader("a\r\n\nccc"))).Map(line => line.Length), [1, 0, 3]),
    ];
}
