using System.Globalization;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    private const int EndlessPrintLimit = 20;

    /// <summary>
    /// Shows the elements in brackets, in the invariant culture, and nested streams likewise. Each stream is cut short
    /// after <paramref name="limit"/> elements; without a limit, one known to be endless is cut after 20.
    /// </summary>
    /// <remarks>Forces everything. Memory: the text. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).PrintString(2) // [1, 2, ...]</code></example>
    public static string PrintString<T>(this IStream<T> source, long? limit = null)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        source.Print(writer, limit);
        return writer.ToString();
    }

    /// <summary>Writes what <c>PrintString</c> gives, an element at a time.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var writer = new StringWriter();
    /// Source.Of(1, 2).Print(writer);
    /// writer.ToString() // [1, 2]
    /// </code></example>
    public static void Print<T>(this IStream<T> source, TextWriter writer, long? limit = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentOutOfRangeException.ThrowIfNegative(limit ?? 0, nameof(limit));
        Write(Node.Of(source), writer, limit);
    }

    /// <summary>Like <c>Print</c>, and then ends the line.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var writer = new StringWriter { NewLine = "!" };
    /// Source.Of(1, 2).PrintLine(writer);
    /// writer.ToString() // [1, 2]!
    /// </code></example>
    public static void PrintLine<T>(this IStream<T> source, TextWriter writer, long? limit = null)
    {
        source.Print(writer, limit);
        writer.WriteLine();
    }

    private static void Write(object? value, TextWriter writer, long? limit)
    {
        switch (value)
        {
            case IUntypedStream stream:
                StackGuard.Call((stream, writer, limit), static call => WriteElements(call.stream, call.writer, call.limit));
                break;
            case IUntypedMaybe { HasValue: true } some:
                writer.Write("Some(");
                Write(some.Value, writer, limit);
                writer.Write(')');
                break;
            case ITuple { Length: > 0 } tuple:
                for (var i = 0; i < tuple.Length; i++)
                {
                    writer.Write(i == 0 ? "(" : ", ");
                    Write(tuple[i], writer, limit);
                }

                writer.Write(')');
                break;
            default:
                writer.Write(Display.Plain(value));
                break;
        }
    }

    private static bool WriteElements(IUntypedStream stream, TextWriter writer, long? limit)
    {
        var shown = limit ?? (stream.IsEndless ? EndlessPrintLimit : long.MaxValue);
        using var input = stream.Open();
        writer.Write('[');
        for (var i = 0L; i <= shown && input.HasNext(); i++)
        {
            writer.Write(i == 0 ? "" : ", ");
            Write(i < shown ? input.Next() : "...", writer, limit);
        }

        writer.Write(']');
        return true;
    }
}
