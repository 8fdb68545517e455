namespace Streams;

/// <summary>
/// One traversal of <c>SortExternal</c>. It encodes elements into a batch, writes each full batch to a spill file as a
/// sorted run, and merges the runs: in several passes, if there are too many to give each a buffer.
/// </summary>
internal sealed class ExternalSorter<T, TRecord>(Stepper<T> input, RecordFormat<T, TRecord> format, SortOptions options) : SortedStepper<T>
{
    private const int FewestMerged = 4, MostMerged = 1024;

    private readonly CancellationToken cancellation = options.CancellationToken;
    private SortedStepper<TRecord>? sorted;
    private SpillFile? spill;
    private int longestRecord;

    /// <summary>How many runs fit in memory, each with its buffer and its decoded head.</summary>
    private int MergeWidth => (int)Math.Clamp(options.MemoryBytes / (SpillFile.BlockBytes + (4L * longestRecord)), FewestMerged, MostMerged);

    public override bool Read(out T value)
    {
        cancellation.ThrowIfCancellationRequested();
        sorted ??= Sort();
        if (sorted.Read(out var record))
        {
            value = format.ValueOf(record);
            return true;
        }

        Release();
        value = default!;
        return false;
    }

    protected override void Close()
    {
        using (input)
        {
            Release();
        }
    }

    private void Release()
    {
        spill?.Dispose();
        (spill, sorted) = (null, null);
    }

    private SortedStepper<TRecord> Sort()
    {
        // A wrong folder is reported for any input, not just on the day that one is large enough to spill.
        var folder = options.TempDirectory ?? Path.GetTempPath();
        if (options.TempDirectory is not null && !Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"SortExternal: the folder '{folder}' does not exist. Create it, or change TempDirectory.");
        }

        if (ReadInput(folder) is { } whole)
        {
            return new Parsed(whole.Records().GetEnumerator(), format);
        }

        while (spill!.Runs.Count > MergeWidth)
        {
            using var shorter = spill;
            spill = new(folder, options.CreateFile);
            foreach (var runs in shorter.Runs.Chunk(MergeWidth))
            {
                spill.AddRun(BytesOf(Merge(shorter, runs)), cancellation);
            }
        }

        return Merge(spill, spill.Runs);
    }

    /// <summary>Gives the whole input as a sorted batch if it fits in one, and otherwise spills all of it.</summary>
    private Batch? ReadInput(string folder)
    {
        var batch = format.NewBatch(options.MemoryBytes);
        while (input.Next(out var element))
        {
            cancellation.ThrowIfCancellationRequested();
            var record = format.Encode(element);
            longestRecord = Math.Max(longestRecord, record.Length);
            if (!batch.HasRoomFor(record.Length))
            {
                Spill();
            }

            batch.Add(record);
        }

        input.Dispose();
        if (spill is null)
        {
            format.Sort(batch);
            return batch;
        }

        Spill();
        return null;

        void Spill()
        {
            format.Sort(batch);
            (spill ??= new(folder, options.CreateFile)).AddRun(batch.Records(), cancellation);
            batch.Clear();
        }
    }

    private MergeStepper<TRecord> Merge(SpillFile file, IEnumerable<Run> runs) =>
        new([.. runs.Select(run => new Parsed(file.Read(run), format))], format);

    private IEnumerable<ArraySegment<byte>> BytesOf(MergeStepper<TRecord> records)
    {
        while (records.Read(out var record))
        {
            yield return format.BytesOf(record);
        }
    }

    /// <summary>A run in the form that can be compared. It holds nothing that needs closing.</summary>
    private sealed class Parsed(IEnumerator<ArraySegment<byte>> records, RecordFormat<T, TRecord> format) : SortedStepper<TRecord>
    {
        public override bool Read(out TRecord value)
        {
            var found = records.MoveNext();
            value = found ? format.Parse(records.Current) : default!;
            return found;
        }
    }
}
