using System.Runtime.Versioning;
using FsCheck.Fluent;

namespace Streams.Tests.Sorted;

public sealed class SortExternalTests : IDisposable
{
    private const int Megabyte = 1024 * 1024;

    private static readonly SortCodec<int> Numbers = new((writer, x) => writer.Write(x), reader => reader.ReadInt32());

    private static readonly IStream<int> Shuffled = Source.Enumerate(0, 1999).Map(i => i * 7919 % 2000);

    private readonly Scratch scratch = new();
    private readonly List<Stream> files = [];
    private int mostOpen;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Strings_of_any_kind_sort_as_they_do_in_memory_at_any_budget() => Seeded.ForAll(
        (from stems in Gen.Elements("", "a", "A", "\0", "\u007F", "é", "\u07FF", "\u0800", "\uD7FF",
            "\uD800", "\uDFFF", "\uE000", "\uFFFF", "abcdef")
            .ArrayOf().Select(parts => parts.Take(parts.Length % 6)).Select(string.Concat).ArrayOf(12)
         from lines in Gen.Elements(stems).Two().Select(pair => pair.Item1 + pair.Item2).OrNull().ArrayOf()
         from budget in Gen.Elements(1, 200, 2000, long.MaxValue)
         select (lines, budget)).ToArbitrary(),
        test =>
        {
            var lines = Source.Of(test.lines);
            Assert.Equal(lines.Sort().ToArray(), lines.SortExternal(Options(test.budget)).ToArray(), StringComparer.Ordinal);
            var caseless = StringComparer.OrdinalIgnoreCase;
            Assert.Equal(test.lines.Order(caseless), lines.SortExternal(Options(test.budget), caseless).ToArray(), StringComparer.Ordinal);
        },
        runs: 300);

    [Fact]
    public void Awkward_shapes_of_input_sort_too()
    {
        var range = Enumerable.Range(0, 3000);
        IEnumerable<string>[] shapes =
        [
            range.Select(i => $"{i:d5}"),
            range.Select(i => $"{3000 - i:d5}"),
            range.Select(i => $"{Math.Min(i, 3000 - i):d5}"),
            range.Select(i => $"{i % 3}"),
            range.Select(_ => "the same long line"),
            range.Select(i => new string('a', i * 7 % 1000) + "b"),
            range.Take(30).Select(i => new string((char)('z' - (i % 7)), 65_520 + i)),
        ];
        Assert.All(shapes, shape => Assert.All([50_000, 64 * Megabyte], budget =>
            Assert.True(shape.Order(StringComparer.Ordinal).SequenceEqual(shape.AsStream().SortExternal(Options(budget))))));
    }

    [Fact]
    public void It_is_stable_through_every_merge_pass() => Seeded.ForAll(
        Gen.Choose(0, 999).ArrayOf().Zip(Gen.Elements(1, 2000, 100_000)).ToArbitrary(),
        test =>
        {
            var byLastDigit = Comparer<int>.Create((a, b) => (a % 10) - (b % 10));
            Assert.Equal(test.Item1.Order(byLastDigit), Check.Once(test.Item1).SortExternal(Numbers, Options(test.Item2), byLastDigit).ToList());
        });

    [Fact]
    public void Two_thousand_runs_take_two_files_which_a_full_read_removes()
    {
        using var thriter = Shuffled.SortExternal(Numbers, Options(1)).GetThriter();
        Assert.Empty(files);
        for (var i = 0; thriter.HasNext(); i++)
        {
            Assert.Equal(i, thriter.DelayedNext().Value);
        }

        Assert.Equal((1999, 2), (thriter.Current, mostOpen));
        NothingIsLeft();
    }

    [Fact]
    public void An_early_stop_leaves_nothing()
    {
        Assert.Equal(0, Shuffled.Policed(out var probe).SortExternal(Numbers, Options(1)).Head());
        Check.ClosedOnce(probe);
        NothingIsLeft();
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 5000)]
    [InlineData(1, 15_000)]
    [InlineData(8000, 500)]
    public void A_failing_comparer_comes_out_unwrapped_and_leaves_nothing(int budget, int failingCall)
    {
        var calls = 0;
        var comparer = Comparer<int>.Create((a, b) => ++calls == failingCall ? throw new FormatException() : a.CompareTo(b));
        Assert.Throws<FormatException>(() => Shuffled.SortExternal(Numbers, Options(budget), comparer).Size());
        NothingIsLeft();
    }

    [Fact]
    public void A_failing_source_leaves_nothing()
    {
        Assert.Equal("spine", Assert.Throws<IOException>(() => Check.ThenFails("b", "a", "c").SortExternal(Options(1)).Head()).Message);
        NothingIsLeft();
    }

    [Theory]
    [InlineData(100)]
    [InlineData(5000)]
    [InlineData(13_000)]
    public void Cancelling_stops_reading_merging_or_giving_and_leaves_nothing(int cancellingRead)
    {
        using var cancellation = new CancellationTokenSource();
        var reads = 0;
        var codec = new SortCodec<int>((writer, x) => writer.Write(x), reader =>
        {
            if (++reads == cancellingRead)
            {
                cancellation.Cancel();
            }

            return reader.ReadInt32();
        });
        Assert.Throws<OperationCanceledException>(() => Shuffled.SortExternal(codec, Options(1, token: cancellation.Token)).Size());
        Assert.InRange(reads, cancellingRead, cancellingRead + 100);
        NothingIsLeft();
    }

    [Fact]
    public void A_full_disk_is_an_error_that_names_the_folder()
    {
        var error = Assert.Throws<IOException>(() => Shuffled.SortExternal(Numbers, Options(8000, _ => new SmallDisk(1000))).Size());
        Assert.Contains(scratch.Folder, error.Message);
        Assert.Contains("TempDirectory", error.Message);
        NothingIsLeft();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    [InlineData(100_000)]
    public void A_run_that_is_cut_short_is_an_error(int lost)
    {
        var lines = Source.Enumerate(0, 19_999).Map(i => $"{i:d8}");
        var whileMerging = lines.SortExternal(Options(240_000)).Each(line => CutIf(line == "00000000"));
        var whileSpilling = lines.Each(line => CutIf(line == "00015000")).SortExternal(Options(240_000));
        Assert.All([whileMerging, whileSpilling], sorted => Assert.Contains(
            "cut short", Assert.Throws<IOException>(() => sorted.ToList()).Message));
        NothingIsLeft();

        void CutIf(bool now)
        {
            if (now)
            {
                files[^1].SetLength(files[^1].Length - lost);
            }
        }
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void The_temporary_file_is_private_and_has_no_name() => Assert.Equal(
        (UnixFileMode.UserRead | UnixFileMode.UserWrite, 0),
        Source.Of("b", "a").SortExternal(Options(1))
            .Map(_ => (File.GetUnixFileMode(((FileStream)files[0]).SafeFileHandle), scratch.Entries.Length)).Head());

    [Fact]
    public void What_fits_in_memory_is_not_spilled()
    {
        Assert.Equal(Enumerable.Range(0, 2000), Shuffled.SortExternal(Numbers, Options(4 * Megabyte)).ToList());
        Assert.Empty(files);
    }

    [Fact]
    public void Mistakes_are_reported_however_small_the_input()
    {
        Assert.Throws<ArgumentOutOfRangeException>("MemoryBytes", () => new SortOptions { MemoryBytes = 0 });
        Assert.Throws<ArgumentNullException>("read", () => new SortCodec<int>((_, _) => { }, null));
        Assert.Contains("SortExternal", Assert.Throws<EndlessStreamException>(() => Source.Repeat("a").SortExternal()).Message);
        Assert.Throws<DirectoryNotFoundException>(() => Source.Of("a").SortExternal(new() { TempDirectory = scratch.NewPath() }).Size());
        Assert.All<Func<BinaryReader, int>>([reader => reader.ReadInt16(), reader => (int)reader.ReadInt64()], read => Assert.Contains(
            "the 4 bytes that it wrote",
            Assert.Throws<InvalidDataException>(() => Source.Of(1).SortExternal(new SortCodec<int>((w, x) => w.Write(x), read)).Size()).Message));
    }

    [Fact]
    public void A_file_ten_times_the_budget_sorts_under_a_heap_that_could_not_hold_it() => Program.Isolated(SortLargeFile, heapMegabytes: 16);

    private static void SortLargeFile()
    {
        const int Lines = 210_000;
        using var scratch = new Scratch();
        var (path, options) = (scratch.NewPath(), new SortOptions { MemoryBytes = 4 * Megabyte, TempDirectory = scratch.Folder });
        Source.Enumerate(0L, Lines - 1).Map(i => Line(i * 7919 % Lines)).WriteLines(path);
        Assert.True(new FileInfo(path).Length >= 10 * options.MemoryBytes);

        var expected = Source.Enumerate(0L, Lines - 1).Map(Line);
        var codec = new SortCodec<string>((writer, line) => writer.Write(line), reader => reader.ReadString());
        Assert.True(Source.Lines(path).SortExternal(codec, options).Equiv(expected));
        Source.Lines(path).SortExternal(options).WriteLines(path);
        Assert.True(Source.Lines(path).Equiv(expected));

        static string Line(long i) => $"{i:d7}".PadRight(199, '.');
    }

    private SortOptions Options(long budget, Func<string, Stream> disk = null, CancellationToken token = default) => new()
    {
        MemoryBytes = budget,
        TempDirectory = scratch.Folder,
        CancellationToken = token,
        CreateFile = folder =>
        {
            files.Add((disk ?? SpillFile.CreatePrivate)(folder));
            mostOpen = Math.Max(mostOpen, files.Count(file => file.CanRead));
            return files[^1];
        },
    };

    private void NothingIsLeft()
    {
        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, file => file.CanRead);
        Assert.Empty(scratch.Entries);
        Assert.Empty(scratch.OpenFiles);
    }

    private sealed class SmallDisk(int capacity) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) =>
            base.Write(Length + buffer.Length <= capacity ? buffer : throw new IOException("No space left on device"));
    }
}
