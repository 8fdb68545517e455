using System.Collections;
using System.Globalization;
using FsCheck;
using FsCheck.Fluent;
using OnLinq = Consumer.OnLinq.Catalogue;
using OnStreams = Consumer.OnStreams.Catalogue;

namespace Streams.Tests.Queries;

internal enum Holder { Array, List, Set, Iterator }

internal sealed record Data(Holder Holder, params double?[] Values)
{
    public IEnumerable<double?> Build() => Holder switch
    {
        Holder.Array => Values.ToArray(),
        Holder.List => Values.ToList(),
        Holder.Set => Values.ToHashSet(),
        _ => Iterate(),
    };

    public override string ToString() => $"{Holder} {Outcome.Show(Values)}";

    private IEnumerable<double?> Iterate()
    {
        foreach (var value in Values)
        {
            yield return value;
        }
    }
}

/// <summary>An entry of the catalogue, with its arguments.</summary>
internal sealed record Part(string Name, int Count = 0, Range Range = default, bool HasComparer = false)
{
    public bool IsAmong(string[] names) => names.Contains(Name.Split('/')[0]);

    public override string ToString() => $"{Name}({Count}, {Range}{(HasComparer ? ", comparer" : "")})";
}

internal sealed record Outcome(string Result, Exception Error, int[] Calls)
{
    public static string Show(object value) => value switch
    {
        null => "null",
        0.0 or 0f => "0",
        IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object>().Select(Show))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public bool Answers(Outcome expected) => expected.Error is null ? Result == expected.Result : expected.Error.GetType().IsInstanceOfType(Error);

    public bool CallsNoMoreThan(Outcome expected) => Calls.Zip(expected.Calls).All(calls => calls.First <= calls.Second);

    public override string ToString() => $"{Result ?? $"{Error.GetType().Name} ({Error.Message})"} with calls {Show(Calls)}";
}

/// <summary>Some stages and then a terminal.</summary>
internal sealed record Query(Data Source, Data Other, params Part[] Parts)
{
    private static readonly Gen<double?> Value = Gen.Elements<double?>(0, 1, 1, 2, 2, 3, 4, 5, -1, -2, 1.5, null, null, double.NaN);

    private static readonly Gen<Data> Inputs =
        from holder in Gen.Elements(Enum.GetValues<Holder>())
        from size in Gen.Frequency((1, Gen.Constant(0)), (6, Gen.Choose(1, 6)), (1, Gen.Choose(7, 60)))
        from values in Value.ArrayOf(size)
        select new Data(holder, values);

    private static readonly Gen<Index> Indices = Gen.Zip(Gen.Choose(0, 4), Gen.Elements(true, false)).Select(at => new Index(at.Item1, at.Item2));

    public static Arbitrary<Query> Of(Gen<string[]> stages, Gen<string> terminals) => Arb.From(
        from source in Inputs
        from other in Inputs
        from names in Gen.Zip(stages, terminals)
        from parts in Gen.CollectToArray(names.Item1.Append(names.Item2), WithArguments)
        select new Query(source, other, parts),
        query => query.Smaller());

    /// <summary>Whether it has a part with one of the names, in any of its forms.</summary>
    public bool Has(params string[] names) => Parts.Any(part => part.IsAmong(names));

    public bool HasInOrder(string[] earlier, string[] later) => Parts.SkipWhile(part => !part.IsAmong(earlier)).Skip(1).Any(part => part.IsAmong(later));

    public Outcome OnPlainLinq() => Run(Source.Build(), OnLinq.Stages, OnLinq.Terminals);

    public Outcome OnAStream() => Run(Source.Build().AsStream(), OnStreams.Stages, OnStreams.Terminals);

    public override string ToString() => $"{Source} | {string.Join<Part>(" | ", Parts)}, with {Other}";

    private static Gen<Part> WithArguments(string name) =>
        from count in Gen.Frequency((1, Gen.Constant(-1)), (30, Gen.Choose(0, 4)))
        from start in Indices
        from end in Indices
        from hasComparer in Gen.Elements(true, false)
        select new Part(name, count, start..end, hasComparer);

    private static IEnumerable<T[]> WithoutOne<T>(T[] items, int among) => Enumerable.Range(0, among).Select(i => (T[])[.. items[..i], .. items[(i + 1)..]]);

    private IEnumerable<Query> Smaller() =>
    [
        .. WithoutOne(Parts, Parts.Length - 1).Select(parts => this with { Parts = parts }),
        .. WithoutOne(Source.Values, Source.Values.Length).Select(values => this with { Source = Source with { Values = values } }),
        .. WithoutOne(Other.Values, Other.Values.Length).Select(values => this with { Other = Other with { Values = values } }),
    ];

    private Outcome Run<TItems>(
        TItems items, Dictionary<string, Func<TItems, Context, TItems>> stages, Dictionary<string, Func<TItems, Context, object>> terminals)
    {
        var (contexts, result) = (Parts.Select(part => new Context(part, Other.Build())).ToArray(), default(string));
        var error = Record.Exception(() =>
        {
            var last = Parts[..^1].Zip(contexts).Aggregate(items, (s, stage) => stages[stage.First.Name](s, stage.Second));
            result = Outcome.Show(terminals[Parts[^1].Name](last, contexts[^1]));
        });
        return new(result, error, [.. contexts.SelectMany(context => context.Calls)]);
    }
}
