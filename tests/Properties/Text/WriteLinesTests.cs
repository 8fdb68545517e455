using System.Runtime.Versioning;
using System.Text;
using FsCheck.Fluent;

namespace Streams.Tests.Text;

public sealed class WriteLinesTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_file_is_plain_UTF8_wherever_the_blocks_end() => Seeded.ForAll(
        Gen.Choose(65_520, 65_540).Zip(Gen.Elements("", "a", "é", "😀😀", "上b").ArrayOf(8)).ToArbitrary(),
        test =>
        {
            string[] lines = [new('x', test.Item1), .. test.Item2];
            var path = scratch.NewPath();
            Source.Of(lines).WriteLines(path);
            Assert.True(Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n').SequenceEqual(File.ReadAllBytes(path)));
        },
        runs: 60);

    [Fact]
    public void Other_elements_are_formatted_and_nothing_gives_an_empty_file()
    {
        var path = scratch.NewPath();
        Source.Of<double?>(1.5, null).WriteLines(path);
        Assert.Equal("1.5\n\n", File.ReadAllText(path));
        Source.Empty<string>().WriteLines(path);
        Assert.Empty(File.ReadAllBytes(path));
    }

    [Fact]
    public void A_failure_leaves_the_old_file_and_nothing_else()
    {
        var path = scratch.Save("old\n");
        var failing = Source.Repeat("new").Take(100_000).Concat(Check.ThenFails<string>());
        Assert.Equal("spine", Assert.Throws<IOException>(() => failing.WriteLines(path)).Message);
        Assert.Throws<IOException>(() => failing.WriteLines(scratch.NewPath()));
        Assert.Contains("line 2 ", Assert.Throws<InvalidDataException>(() => Source.Of("a", "😀"[..1]).WriteLines(path)).Message);
        Assert.Equal("old\n", File.ReadAllText(path));
        Assert.Equal([path], scratch.Entries);
        Assert.Empty(scratch.OpenFiles);
    }

    [Fact]
    public void A_failure_leaves_the_time_of_an_empty_file()
    {
        var (path, time) = (scratch.Save(""), new DateTime(2001, 2, 3, 4, 5, 6, DateTimeKind.Utc));
        File.SetLastWriteTimeUtc(path, time);
        Assert.Throws<IOException>(() => Check.ThenFails("a").WriteLines(path));
        Assert.Equal(time, File.GetLastWriteTimeUtc(path));
    }

    [UnixFact("ln")]
    public void A_copy_into_the_file_that_is_being_read_is_right_at_any_two_lengths() => Seeded.ForAll(
        Gen.Elements(0, 1, 8191, 8192, 8193, 20_000).Two().ToArbitrary(),
        test =>
        {
            var (path, other) = (scratch.NewPath(), scratch.NewPath());
            File.WriteAllLines(path, Enumerable.Range(0, test.Item1).Select(i => $"{i:d7}"));
            File.SetLastWriteTimeUtc(path, DateTime.UnixEpoch);
            Tool.Run("ln", path, other);
            var lines = Source.Lines(path).Reverse().Concat(Source.Repeat("padding")).Take(test.Item2);
            var expected = lines.ToArray();
            lines.WriteLines(path);
            Assert.Equal(expected, File.ReadAllLines(other));
            Assert.NotEqual(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(other));
            Assert.Empty(Directory.GetFiles(scratch.Folder, ".streams-*"));
        },
        runs: 40);

    [Fact]
    public void A_file_that_comes_or_goes_while_the_stream_runs_is_written()
    {
        var (coming, going) = (scratch.NewPath(), scratch.Save("old"));
        Source.Of("a").Each(_ => File.WriteAllText(coming, "longer")).WriteLines(coming);
        Source.Of("b").Each(_ => File.Delete(going)).WriteLines(going);
        Assert.Equal(("a\n", "b\n", 2), (File.ReadAllText(coming), File.ReadAllText(going), scratch.Entries.Length));
    }

    [Fact]
    public void It_may_write_the_file_that_is_being_read()
    {
        var path = scratch.NewPath();
        Source.Enumerate(1, 50_000).WriteLines(path);
        Source.Lines(path).Map(line => line + "!").WriteLines(path);
        Assert.Equal(Enumerable.Range(1, 50_000).Select(i => $"{i}!"), File.ReadLines(path));
        Assert.Equal([path], scratch.Entries);
    }

    [Fact]
    public void A_bad_path_is_refused_before_anything_is_read()
    {
        var lines = Source.Of("a").Policed(out var probe);
        Assert.Contains("is a folder", Assert.Throws<IOException>(() => lines.WriteLines(scratch.Folder)).Message);
        var orphan = Path.Combine(scratch.Folder, "missing", "a.txt");
        Assert.Contains(orphan, Assert.Throws<DirectoryNotFoundException>(() => lines.WriteLines(orphan)).Message);
        Assert.Throws<ArgumentException>("path", () => lines.WriteLines(""));
        Assert.Equal(0, probe.Opened);
    }

    [UnixFact("chmod")]
    [UnsupportedOSPlatform("windows")]
    public void Permissions_are_kept_and_the_draft_never_has_more() => Assert.All(["600", "666"], octal =>
    {
        var (path, mode) = (scratch.Save("old"), (UnixFileMode)Convert.ToInt32(octal, 8));
        Tool.Run("chmod", octal, path);
        Source.Delay(() => File.GetUnixFileMode(Directory.GetFiles(scratch.Folder, "*.tmp").Single()) & ~mode).WriteLines(path);
        Assert.Equal(("None\n", mode), (File.ReadAllText(path), File.GetUnixFileMode(path)));
    });

    [UnixFact("ln")]
    public void A_link_stays_a_link()
    {
        var (target, link) = (scratch.NewPath(), scratch.NewPath());
        Tool.Run("ln", "-s", Path.GetFileName(target), link);
        Source.Of("first").WriteLines(link);
        Source.Lines(link).Append("second").WriteLines(link);
        Assert.Equal("first\nsecond\n", File.ReadAllText(target));
        Assert.NotNull(new FileInfo(link).LinkTarget);
    }

    [UnixFact("mkfifo")]
    public async Task A_pipe_is_written_in_place_and_read_once()
    {
        var pipe = scratch.NewPath();
        Tool.Run("mkfifo", pipe);
        var writing = Task.Run(() => Source.Of("a", "b").WriteLines(pipe));
        var lines = Source.Lines(pipe);
        Assert.Equal("[a, b]", await Read());
        await writing;
        Assert.Contains("Memoize", (await Assert.ThrowsAsync<InvalidOperationException>(Read)).Message);
        Assert.Equal(0, new FileInfo(pipe).Length);

        Task<string> Read() => Task.Run(() => lines.PrintString()).WaitAsync(TimeSpan.FromMinutes(1));
    }
}
