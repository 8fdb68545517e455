namespace Streams;

/// <summary>
/// New contents for a file. They go to a draft, which is renamed over the file if that changes nothing else about it,
/// and is copied into it otherwise.
/// </summary>
internal sealed class FileReplacement : Destination
{
    private readonly string? name;
    private readonly bool existed;
    private readonly Draft draft;

    public FileReplacement(string path, bool existed)
        : base(path)
    {
        (name, this.existed) = (PathEnd.Of(path).Name, existed);
        var folder = Path.GetDirectoryName(name);
        if (!existed && !Directory.Exists(folder))
        {
            throw NoFolder();
        }

        draft = existed ? Draft.Near(name) : Draft.OfNewFile(folder!);
    }

    public override void Dispose() => draft.Dispose();

    protected override void Take(ReadOnlySpan<byte> bytes) => draft.Write(bytes);

    protected override void Publish()
    {
        // If the file was deleted meanwhile, a new one shows what permissions the private draft is to have.
        using var file = OpenForWriting(FullPath, existed ? FileMode.OpenOrCreate : FileMode.Open);
        var isBeside = name is not null && Path.GetDirectoryName(name) == Path.GetDirectoryName(draft.Name);
        var standsIn = file is not null && isBeside && StandIn.TryMake(draft.Handle, file, name!);

        // Without this, a power cut could leave the name on contents that never reached the disk.
        Disk.Sync(draft.Handle);
        if (file is null)
        {
            draft.MoveTo(existed ? throw NoFolder() : name!);
        }
        else if (!standsIn || !TryRename(name!))
        {
            Overwrite.Run(file, FullPath, name, draft);
        }
    }

    /// <summary>Gives false if the system forbids it. <c>File.Move</c> may turn to an unguarded copy.</summary>
    private bool TryRename(string file)
    {
        if (Libc.Rename(Libc.Terminated(draft.Name), Libc.Terminated(file)) == 0)
        {
            draft.Keep();
            return true;
        }

        return Libc.Errno is Libc.EPERM or Libc.EACCES or Libc.EBUSY or Libc.EXDEV ? false : throw Libc.Failure();
    }

    private DirectoryNotFoundException NoFolder() => new(name is null
        ? $"WriteLines: '{FullPath}' leads to no file, and to no folder in which to make one. Check the links and descriptors on its way."
        : $"WriteLines: the folder of '{name}' does not exist. Create it first.");
}
