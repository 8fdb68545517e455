using static Streams.Tests.Table.Models;

namespace Streams.Tests.Table;

internal static partial class Rows
{
    public static IEnumerable<Row> TextFiles() =>
    [
        Made("Source.Lines", Everything, Source.Defer(() => Source.Lines(new StringReader("a\r\n\nccc"))).Map(line => line.Length), [1, 0, 3]),
        Row.Terminal("WriteLines", Everything, Written, xs => Digest(string.Concat(xs.Values().Select(x => FormattableString.Invariant($"{x}\n")))))
            with { NeedsEnd = true },
    ];

    private static int Written(IStream<int> s)
    {
        using var scratch = new Scratch();
        var path = scratch.NewPath();
        s.WriteLines(path);
        return Digest(File.ReadAllText(path));
    }
}
