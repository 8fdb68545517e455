namespace Streams;

/// <summary>How <c>SortExternal</c> turns an element into bytes and back.</summary>
public sealed class SortCodec<T>
{
    /// <summary>Makes a codec from two functions that mirror each other.</summary>
    /// <param name="write">Writes one element.</param>
    /// <param name="read">Reads exactly what <paramref name="write"/> wrote. It may run several times for one element.</param>
    public SortCodec(Action<BinaryWriter, T> write, Func<BinaryReader, T> read)
    {
        ArgumentNullException.ThrowIfNull(write);
        ArgumentNullException.ThrowIfNull(read);
        (Write, Read) = (write, read);
    }

    internal Action<BinaryWriter, T> Write { get; }

    internal Func<BinaryReader, T> Read { get; }
}
