namespace Streams.Laws;

/// <summary>What a generated stream is built on. Each kind takes different paths through an operator.</summary>
public enum SourceKind
{
    /// <summary>An array of ready values. It has no bottoms, and its probe sees nothing.</summary>
    Values,

    /// <summary>Lazy elements over an array.</summary>
    Array,

    /// <summary>Lazy elements over a list.</summary>
    List,

    /// <summary>Lazy elements over an iterator.</summary>
    Enumerable,

    /// <summary>Lazy elements over an enumerator, which can be traversed once.</summary>
    OneShot,

    /// <summary>A memoized stream.</summary>
    Memoized,

    /// <summary>A <see cref="PolicedSource{T}"/>.</summary>
    Policed,

    /// <summary>The elements, then 0 to 9 over and over. Forcing one past <see cref="StreamCase.Horizon"/> throws, so that a search ends.</summary>
    Endless,
}

/// <summary>A description of a stream of integers, which can be printed, shrunk and built any number of times.</summary>
/// <param name="Kind">What it is built on.</param>
/// <param name="Elements">Its elements. A null is a bottom, which throws <see cref="UndefinedElementException"/> when forced.</param>
/// <param name="Fails">
/// Whether its spine throws <see cref="IOException"/> instead of ending. Arrays and lists never do. An endless case does at
/// twice the <see cref="Horizon"/>, which stops even a search that forces nothing.
/// </param>
public sealed record StreamCase(SourceKind Kind, IReadOnlyList<int?> Elements, bool Fails = false)
{
    /// <summary>The position from which the elements of an endless case are bottoms.</summary>
    public static int Horizon => 200;

    /// <summary>Whether the spine of the built stream throws after its last position.</summary>
    public bool SpineFails => Fails && Kind >= SourceKind.Enumerable;

    /// <summary>The element at a position, or null for a bottom.</summary>
    public int? ElementAt(long position) =>
        position < Elements.Count ? Elements[(int)position] ?? (Kind == SourceKind.Values ? 0 : null)
        : position < Horizon ? (int)(position % 10) : null;

    /// <summary>Builds the stream, which reports to <paramref name="probe"/>.</summary>
    public IStream<int> Build(Probe probe) => Build(probe, static value => value);

    /// <summary>Builds the stream with elements of any type, which <paramref name="element"/> makes from the integers.</summary>
    public IStream<T> Build<T>(Probe probe, Func<int, T> element)
    {
        ArgumentNullException.ThrowIfNull(probe);
        ArgumentNullException.ThrowIfNull(element);
        var positions = Enumerable.Range(0, Elements.Count);
        return Kind switch
        {
            SourceKind.Values => Source.Of<T>([.. positions.Select(i => element(ElementAt(i)!.Value))]),
            SourceKind.Array => positions.ToArray().AsStream().Map(Compute),
            SourceKind.List => positions.ToList().AsStream().Map(Compute),
            SourceKind.Enumerable => Tracked().AsStream().Map(Compute),
            SourceKind.OneShot => Tracked().GetEnumerator().AsStream().Map(Compute),
            SourceKind.Memoized => Spine().AsStream().Map(Compute).Memoize(),
            SourceKind.Policed => new PolicedSource<T>(Spine().AsStream().Map(Compute), probe),
            _ when Fails => Source.Enumerate(0).Filter(static i => i < 2 * Horizon ? true : throw Failure()).Map(Compute),
            _ => Source.Enumerate(0).Map(Compute),
        };

        T Compute(int position)
        {
            probe.Compute(position);
            return element(ElementAt(position) ?? throw new UndefinedElementException());
        }

        IEnumerable<int> Tracked()
        {
            foreach (var position in new PolicedSource<int>(Spine().AsStream(), probe))
            {
                yield return position;
            }
        }
    }

    /// <summary>Such as <c>OneShot [1, U, 3] then a failure</c>, where U is a bottom.</summary>
    public override string ToString() =>
        $"{Kind} {Source.Enumerate(0, Elements.Count - 1).Map(i => (object?)ElementAt(i) ?? "U").PrintString()}"
        + (SpineFails ? " then a failure" : "");

    private static IOException Failure() => new("The generated source failed.");

    private IEnumerable<int> Spine()
    {
        for (var position = 0; position < Elements.Count; position++)
        {
            yield return position;
        }

        if (SpineFails)
        {
            throw Failure();
        }
    }
}
