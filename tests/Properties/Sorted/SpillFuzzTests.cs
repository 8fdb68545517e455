using FsCheck.Fluent;

namespace Streams.Tests.Sorted;

/// <summary>Whatever happens to a temporary file, a sort gives the right elements or an error that says so.</summary>
public sealed class SpillFuzzTests
{
    private static readonly FsCheck.Arbitrary<int> Seeds = Gen.Choose(0, int.MaxValue - 1).ToArbitrary();

    private static readonly char[] Units =
        ['\0', 'a', 'b', '\u007F', '\u0080', '\u07FF', '\u0800', '\uD800', '\uDFFF', '\uE000', '\uFFFF'];

    [Fact]
    public void A_sort_is_right_or_reports_the_damage() => Seeded.ForAll(Seeds, seed =>
    {
        var random = new Random(seed);
        var lines = Enumerable.Range(0, random.Next(2, 60)).Select(_ => RandomText(random)).ToArray();
        var (damaged, odds) = (false, new[] { 0, 10, 100 }[random.Next(3)]);
        var options = new SortOptions
        {
            MemoryBytes = random.Next(1, 600),
            CreateFile = _ => new WatchedDisk(disk => damaged |= odds > 0 && random.Next(odds) == 0 && Damage(disk, random)),
        };
        var comparer = random.Next(2) == 0 ? StringComparer.Ordinal : null;
        var expected = comparer is null ? Source.Of(lines).Sort().ToArray() : [.. lines.Order(comparer)];
        RightOrRefused(expected, Source.Of(lines).SortExternal(options, comparer), () => damaged);
    }, runs: 1000);

    [Fact]
    public void Runs_are_read_back_or_refused_at_any_block_size() => Seeded.ForAll(Seeds, seed =>
    {
        var random = new Random(seed);
        var disk = new MemoryStream();
        using var file = new SpillFile("memory", _ => disk, blockBytes: random.Next(5, random.Next(2) == 0 ? 20 : 300));
        var runs = Enumerable.Range(0, random.Next(1, 5))
            .Select(_ => Enumerable.Range(0, random.Next(20)).Select(_ => RandomBytes(random)).ToArray()).ToArray();
        foreach (var run in runs)
        {
            file.AddRun(run.Select(record => new ArraySegment<byte>(record)), CancellationToken.None);
        }

        var damaged = random.Next(3) > 0 && Damage(disk, random);
        foreach (var (records, run) in runs.Zip(file.Runs))
        {
            var read = file.Read(run).AsStream().Map(record => Convert.ToHexString(record));
            RightOrRefused([.. records.Select(record => Convert.ToHexString(record))], read, () => damaged);
        }
    }, runs: 2000);

    private static byte[] RandomBytes(Random random)
    {
        var bytes = new byte[random.Next(random.Next(10) == 0 ? 700 : 12)];
        random.NextBytes(bytes);
        return bytes;
    }

    private static string RandomText(Random random) => random.Next(20) switch
    {
        0 => null,
        < 5 => string.Concat(Enumerable.Range(0, random.Next(30)).Select(_ => (char)random.Next(0x10000))),
        _ => new(random.GetItems(Units, random.Next(12))),
    };

    private static void RightOrRefused(string[] expected, IEnumerable<string> actual, Func<bool> isDamaged)
    {
        var seen = new List<string>();
        var error = Record.Exception(() => seen.AddRange(actual));
        Assert.Equal(error is null ? expected : expected.Take(seen.Count), seen, StringComparer.Ordinal);
        if (error is not null)
        {
            Assert.Contains("cut short or damaged", Assert.IsType<IOException>(error).Message);
            Assert.True(isDamaged());
        }
    }

    /// <summary>Flips a bit, scribbles, zeroes, misplaces a stretch, or cuts the end off.</summary>
    private static bool Damage(MemoryStream disk, Random random)
    {
        var bytes = disk.GetBuffer().AsSpan(0, (int)disk.Length);
        if (bytes.IsEmpty)
        {
            return false;
        }

        var at = random.Next(bytes.Length);
        var stretch = bytes.Slice(at, random.Next(1, Math.Min(64, bytes.Length - at) + 1));
        switch (random.Next(5))
        {
            case 0:
                bytes[at] ^= (byte)(1 << random.Next(8));
                break;
            case 1:
                random.NextBytes(stretch);
                break;
            case 2:
                stretch.Clear();
                break;
            case 3:
                bytes.Slice(random.Next(bytes.Length - stretch.Length + 1), stretch.Length).CopyTo(stretch);
                break;
            default:
                disk.SetLength(at);
                break;
        }

        return true;
    }

    /// <summary>Calls back before each read and each write.</summary>
    private sealed class WatchedDisk(Action<MemoryStream> beforeUse) : MemoryStream
    {
        public override int Read(Span<byte> buffer)
        {
            beforeUse(this);
            return base.Read(buffer);
        }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            beforeUse(this);
            base.Write(buffer);
        }
    }
}
