using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Streams;

/// <summary>Elements that a user's codec encodes. It is held to reading exactly what it wrote.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The writer and the reader are over memory.")]
internal sealed class CodecFormat<T, TKey>(SortCodec<T> codec, Func<T, TKey> key, IComparer<TKey> comparer)
    : ComparedFormat<T, TKey>(key, comparer)
{
    // The default encoding would silently replace half of a surrogate pair.
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly BinaryWriter writer = new(new MemoryStream(), Strict, leaveOpen: true);
    private readonly BinaryReader reader = new(new MemoryStream(), Strict, leaveOpen: true);

    public override ReadOnlySpan<byte> Encode(T element)
    {
        var memory = (MemoryStream)writer.BaseStream;
        memory.SetLength(0);
        codec.Write(writer, element);
        return memory.GetBuffer().AsSpan(0, (int)memory.Length);
    }

    protected override T Decode(ArraySegment<byte> bytes)
    {
        var memory = reader.BaseStream;
        memory.SetLength(0);
        memory.Write(bytes);
        memory.Position = 0;
        try
        {
            var value = codec.Read(reader);
            return memory.Position == bytes.Count ? value : throw Mismatch($"only {memory.Position} of", bytes.Count, null);
        }
        catch (EndOfStreamException error)
        {
            throw Mismatch("more than", bytes.Count, error);
        }
    }

    private static InvalidDataException Mismatch(string amount, int written, Exception? cause) =>
        new($"SortExternal: the codec read {amount} the {written} bytes that it wrote for an element. "
            + "Make its read function take the same fields as its write function, in the same order.", cause);
}
