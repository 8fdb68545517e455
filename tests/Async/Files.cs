using System.IO.Pipelines;

namespace Streams.Tests.Async;

public sealed class Files : IDisposable
{
    private readonly ScratchFile file = new();

    public void Dispose() => file.Dispose();

    [Fact]
    public async Task A_line_is_given_as_it_arrives_and_the_wait_for_more_can_be_cancelled()
    {
        var pipe = new Pipe();
        using var cancellation = new CancellationTokenSource();
        await using var lines = Source.LinesAsync(pipe.Reader.AsStream()).GetAsyncEnumerator(cancellation.Token);
        await pipe.Writer.WriteAsync("a\r"u8.ToArray());
        Assert.Equal("a", await lines.Next());
        var next = lines.Next();
        await cancellation.CancelAsync();
        await Cancelled(next);
    }

    [Fact]
    public async Task A_stream_of_bytes_is_read_once_and_left_open()
    {
        var bytes = new MemoryStream("a\nb"u8.ToArray());
        var lines = Source.LinesAsync(bytes);
        Assert.Equal(("[a, b]", true), (await lines.Show(), bytes.CanRead));
        Assert.Contains("Memoize", (await Assert.ThrowsAsync<InvalidOperationException>(lines.Show)).Message);
        await bytes.DisposeAsync();
        Assert.Throws<ArgumentException>("stream", () => Source.LinesAsync(bytes));
    }

    [Fact]
    public async Task A_file_is_opened_by_each_traversal_and_closed_by_an_early_stop()
    {
        var lines = Source.LinesAsync(file.Path);
        await Assert.ThrowsAsync<FileNotFoundException>(lines.Show);
        await File.WriteAllTextAsync(file.Path, "a\nb");
        Assert.Equal("a", await lines.HeadAsync());
        await File.Open(file.Path, FileMode.Open, FileAccess.Write, FileShare.None).DisposeAsync();
    }

    [Fact]
    public async Task A_file_can_be_rewritten_from_itself()
    {
        Source.Enumerate(1, 50_000).WriteLines(file.Path);
        await Source.LinesAsync(file.Path).MapAsync(line => Later(line + "é")).Concurrent(16).WriteLinesAsync(file.Path).Soon();
        Assert.Equal(Enumerable.Range(1, 50_000).Select(i => $"{i}é"), File.ReadLines(file.Path));
    }

    [Theory]
    [InlineData("fail", typeof(IOException))]
    [InlineData("surrogate", typeof(InvalidDataException))]
    [InlineData("cancel", typeof(OperationCanceledException))]
    public async Task A_write_that_does_not_finish_leaves_the_file_and_its_folder_as_they_were(string ending, Type thrown)
    {
        await File.WriteAllTextAsync(file.Path, "old");
        using var cancellation = new CancellationTokenSource();

        // Take asks no further, so only the writer can notice this cancellation.
        var lines = Numbers(50_000).Take(50_000).Map(i => i < 49_999 ? "new" : Last());
        await Assert.ThrowsAsync(thrown, () => lines.WriteLinesAsync(file.Path, cancellation.Token));
        Assert.Equal(("old", 1), (await File.ReadAllTextAsync(file.Path), file.Folder.GetFileSystemInfos().Length));

        string Last()
        {
            if (ending == "cancel")
            {
                cancellation.Cancel();
            }

            return ending == "fail" ? throw new IOException() : ending == "surrogate" ? "\ud800" : "last";
        }
    }
}
