namespace Streams;

/// <summary>The resources that <c>SortExternal</c> may use.</summary>
public sealed class SortOptions
{
    /// <summary>
    /// About how much memory one traversal holds: 64 MiB by default. It is measured for strings in the default order,
    /// and otherwise estimated from the size of the encoded elements. No more than 2 GiB of those are held at once.
    /// </summary>
    public long MemoryBytes
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(MemoryBytes));
            field = value;
        }
    } = 64 * 1024 * 1024;

    /// <summary>An existing folder for what does not fit in memory, or null for the system's temporary folder.</summary>
    public string? TempDirectory { get; init; }

    /// <summary>Stops a traversal with <see cref="OperationCanceledException"/>, whether it is reading, spilling or merging.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Makes a temporary file in a folder. Tests put a failing disk here.</summary>
    internal Func<string, Stream> CreateFile { get; init; } = SpillFile.CreatePrivate;
}
