using System.IO.Compression;

namespace Streams;

/// <summary>
/// Unpacks gzip data of any number of members. A fault looks like the end, and is then told by <see cref="Fault"/>. That includes
/// data that is cut short or followed by other bytes, which a <see cref="GZipStream"/> takes for a clean end.
/// </summary>
internal sealed class GzipReader : IDisposable
{
    private const string CutShort = "is gzip data that was cut short or is still being written. Read it again when it is whole";
    private const string Damaged = "is gzip data that is damaged, here or earlier. Fetch it or compress it again";
    private const string Followed = "has other bytes after its gzip data. Unpack it with gzip, or compress all its parts";

    private readonly Feed feed;
    private readonly GZipStream inflater;

    /// <param name="start">The bytes that have been read already.</param>
    /// <param name="rest">The bytes after those. It is left open.</param>
    public GzipReader(byte[] start, Stream rest)
    {
        feed = new(rest) { Ahead = start };
        inflater = new(feed, CompressionMode.Decompress);
    }

    public static ReadOnlySpan<byte> Signature => [0x1F, 0x8B, 0x08];

    /// <summary>What is wrong with the data and the way out, as the rest of a sentence about it.</summary>
    public string? Fault { get; private set; }

    public int Read(Span<byte> buffer)
    {
        try
        {
            return Checked(inflater.Read(buffer));
        }
        catch (InvalidDataException)
        {
            return Refused();
        }
    }

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken token)
    {
        try
        {
            return Checked(await inflater.ReadAsync(buffer, token).ConfigureAwait(false));
        }
        catch (InvalidDataException)
        {
            return Refused();
        }
    }

    public void Dispose()
    {
        inflater.Dispose();
        feed.Dispose();
    }

    private int Checked(int count)
    {
        if (count == 0 && !feed.IsDrained)
        {
            Fault = Followed;
        }
        else if (count == 0 && !IsBetweenMembers())
        {
            Fault = CutShort;
        }

        return count;
    }

    private int Refused()
    {
        Fault = feed.IsDrained ? CutShort : Damaged;
        return 0;
    }

    /// <summary>The inflater does not say whether its last member was whole. But only then can it unpack one more.</summary>
    private bool IsBetweenMembers()
    {
        var text = "whole"u8;
        var member = new MemoryStream();
        using (var deflater = new GZipStream(member, CompressionLevel.Fastest))
        {
            deflater.Write(text);
        }

        feed.Ahead = member.ToArray();
        Span<byte> unpacked = stackalloc byte[text.Length + 1];
        var count = inflater.ReadAtLeast(unpacked, unpacked.Length, throwOnEndOfStream: false);
        return unpacked[..count].SequenceEqual(text);
    }

    /// <summary>The inflater's input: <see cref="Ahead"/>, and then the source until its first end.</summary>
    private sealed class Feed(Stream source) : Stream
    {
        public ReadOnlyMemory<byte> Ahead { get; set; }

        public bool IsDrained { get; private set; }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        private bool NeedsSource => Ahead.IsEmpty && !IsDrained;

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer) => NeedsSource ? Note(source.Read(buffer)) : TakeAhead(buffer);

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            NeedsSource ? Note(await source.ReadAsync(buffer, cancellationToken).ConfigureAwait(false)) : TakeAhead(buffer.Span);

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        private int Note(int count)
        {
            IsDrained = count == 0;
            return count;
        }

        private int TakeAhead(Span<byte> buffer)
        {
            var count = Math.Min(buffer.Length, Ahead.Length);
            Ahead.Span[..count].CopyTo(buffer);
            Ahead = Ahead[count..];
            return count;
        }
    }
}
