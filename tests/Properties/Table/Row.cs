namespace Streams.Tests.Table;

/// <summary>
/// One use of an operator, from streams of integers to a stream of integers so that rows compose, beside its list model.
/// The model is lazy as well: it must force just the elements, and ask for at least the positions, that the operator may.
/// A row gives a finite stream for finite inputs.
/// </summary>
/// <param name="Name">The operator's name, and after a slash anything that tells its rows apart.</param>
internal sealed record Row(
    string Name,
    Laziness Level,
    Func<IStream<int>, IStream<int>, IStream<int>> Apply,
    Func<IEnumerable<Lazy<int>>, IEnumerable<Lazy<int>>, IEnumerable<Lazy<int>>> Model)
{
    public Row(string name, Laziness level, Func<IStream<int>, IStream<int>> apply, Func<IEnumerable<Lazy<int>>, IEnumerable<Lazy<int>>> model)
        : this(name, level, (s, _) => apply(s), (xs, _) => model(xs))
    {
    }

    /// <summary>It refuses an endless first input, and is given none.</summary>
    public bool NeedsEnd { get; init; }

    /// <summary>It might never finish on an endless input, and is given none.</summary>
    public bool FiniteOnly { get; init; }

    /// <summary>It may leave a partly read source open, for Scoped to close.</summary>
    public bool KeepsOpen { get; init; }

    /// <summary>If a later operator holds one of its elements, it forces all its input, which no model can tell.</summary>
    public bool ForcesWhenHeld { get; init; }

    public bool IsTerminal { get; private init; }

    public bool IsSource => Name.StartsWith("Source.", StringComparison.Ordinal);

    public bool IsConcurrent => Name.StartsWith("Parallel", StringComparison.Ordinal) || Operator == "Prefetch";

    /// <summary>It goes through Memoize, Decons or foreach, which close an input at its end, whatever is still unforced.</summary>
    public bool ClosesItsInput => Operator is "Memoize" or "Source.Recursive" or "Source.Using" or "Unzip" or "DelayedTransform" or "AsStream";

    public string Operator => Name.Split('/')[0];

    public bool TakesEndless => !NeedsEnd && !FiniteOnly;

    /// <summary>A terminal, as the stream whose one element is its result.</summary>
    public static Row Terminal(string name, Laziness level, Func<IStream<int>, int> run, Func<IEnumerable<Lazy<int>>, int> model) =>
        Terminal(name, level, (s, _) => run(s), (xs, _) => model(xs));

    public static Row Terminal(
        string name, Laziness level, Func<IStream<int>, IStream<int>, int> run, Func<IEnumerable<Lazy<int>>, IEnumerable<Lazy<int>>, int> model) =>
        new(name, level, (s, other) => Source.Delay(() => run(s, other)), (xs, ys) => [new(() => model(xs, ys))]) { IsTerminal = true };

    public override string ToString() => Name;
}

/// <summary>The table. Each family of operators adds a static method that returns its rows.</summary>
internal static partial class Rows
{
    private const Laziness Nothing = Laziness.ForcesNothing, Tests = Laziness.ForcesWhatItTests, Everything = Laziness.ForcesEverything;

    public static Row[] All { get; } =
    [
        .. typeof(Rows).GetMethods(System.Reflection.BindingFlags.Static | System.Reflection.BindingFlags.Public)
            .Where(method => method.ReturnType == typeof(IEnumerable<Row>))
            .SelectMany(family => (IEnumerable<Row>)family.Invoke(null, null))
            .OrderBy(row => row.Name, StringComparer.Ordinal),
    ];

    public static Row Named(string name) => All.Single(row => row.Name == name);
}
