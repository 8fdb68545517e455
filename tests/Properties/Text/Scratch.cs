namespace Streams.Tests;

/// <summary>A folder of a test's own, which is deleted with all that is in it.</summary>
internal sealed class Scratch : IDisposable
{
    private int files;

    public string Folder { get; } = Directory.CreateTempSubdirectory("streams-test-").FullName;

    public string[] Entries => Directory.GetFileSystemEntries(Folder);

    /// <summary>This process's open files in the folder, deleted ones too. Only Linux tells; elsewhere there are none.</summary>
    public string[] OpenFiles => OperatingSystem.IsLinux() ? [.. Directory.GetFiles("/proc/self/fd").Where(LeadsHere)] : [];

    public string NewPath() => Path.Combine(Folder, $"file{++files}.txt");

    public string Save(string text) => Save(System.Text.Encoding.UTF8.GetBytes(text));

    public string Save(byte[] bytes)
    {
        var path = NewPath();
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private bool LeadsHere(string descriptor)
    {
        try
        {
            return new FileInfo(descriptor).LinkTarget?.StartsWith(Folder, StringComparison.Ordinal) == true;
        }
        catch (IOException)
        {
            // Another test closed it meanwhile.
            return false;
        }
    }
}
