namespace Streams.Tests.Async;

/// <summary>A path in a new folder, which is deleted afterwards.</summary>
internal sealed class ScratchFile : IDisposable
{
    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("streams-");

    public string Path => System.IO.Path.Combine(Folder.FullName, "lines.txt");

    public void Dispose() => Folder.Delete(recursive: true);
}
