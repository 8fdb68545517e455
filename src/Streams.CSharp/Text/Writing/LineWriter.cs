using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Unicode;

namespace Streams;

/// <summary>Encodes lines as strict UTF-8. Unlike a <see cref="StreamWriter"/>, it knows which line is at fault.</summary>
internal sealed class LineWriter(Destination output, string path)
{
    private readonly byte[] block = new byte[Disk.BlockBytes];
    private int used;
    private long lines;

    public static string TextOf<T>(T element) => element as string ?? (element is null ? "" : Display.Plain(element));

    public void WriteElement<T>(T element) => Write(TextOf(element));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(ReadOnlySpan<char> line)
    {
        lines++;
        while (true)
        {
            var status = Utf8.FromUtf16(line, block.AsSpan(used), out var read, out var written, replaceInvalidSequences: false);
            used += written;
            if (status == OperationStatus.Done && used < block.Length)
            {
                block[used++] = (byte)'\n';
                return;
            }

            if (status == OperationStatus.InvalidData)
            {
                throw new InvalidDataException(
                    $"WriteLines: line {lines} for '{path}' holds half of a surrogate pair (U+{(int)line[read]:X4}), "
                    + "which UTF-8 cannot express. Cut strings between characters, not inside a pair.");
            }

            line = line[read..];
            Flush();
        }
    }

    public void Flush()
    {
        output.Write(block.AsSpan(0, used));
        used = 0;
    }
}
