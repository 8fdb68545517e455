using FsCheck;
using FsCheck.Fluent;

namespace Streams.Tests.Table;

/// <summary>A pipeline of rows, its inputs, and a consumer that visits some positions and forces those marked.</summary>
internal sealed record Experiment(Row[] Pipeline, StreamCase First, StreamCase Other, bool[] Forces)
{
    private const int Longest = 40;

    public static Arbitrary<Experiment> Of(Gen<Row[]> pipelines)
    {
        var (finite, any) = (StreamArbitraries.Cases(), StreamArbitraries.Cases(endless: true));
        var experiments =
            from pipeline in pipelines
            let cases = pipeline.All(row => row.TakesEndless) ? any : finite
            from first in cases.Generator
            from other in cases.Generator
            from visits in Gen.OneOf(Gen.Choose(0, 6), Gen.Constant(Longest))
            from forces in Gen.OneOf(Gen.Constant(true).ArrayOf(visits), Gen.Constant(false).ArrayOf(visits), Gen.Elements(true, false).ArrayOf(visits))
            select new Experiment(pipeline, Stoppable(first, pipeline), Stoppable(other, pipeline), forces);
        return Arb.From(experiments, e =>
        [
            .. Enumerable.Range(0, e.Pipeline.Length > 1 ? e.Pipeline.Length : 0).Select(i => e with { Pipeline = [.. e.Pipeline[..i], .. e.Pipeline[(i + 1)..]] }),
            .. any.Shrinker(e.First).Where(first => first == Stoppable(first, e.Pipeline)).Select(first => e with { First = first }),
            .. any.Shrinker(e.Other).Where(other => other == Stoppable(other, e.Pipeline)).Select(other => e with { Other = other }),
            .. e.Forces.Length > 0 ? [e with { Forces = e.Forces[..^1] }] : Array.Empty<Experiment>(),
        ]);
    }

    /// <summary>The pipeline gives what its model gives, forces the same elements, reads no further, and closes its sources.</summary>
    public void AgreesWithModel()
    {
        if (Pipeline[..^1].Any(row => row.ForcesWhenHeld))
        {
            FastPathsAreInvisible();
            return;
        }

        var models = Inputs().Select(input => new ModelSource(input)).ToArray();
        var cells = Pipeline.Index().Aggregate(models[0].Cells(), (xs, stage) => Models.Later(() => stage.Item.Model(xs, models[stage.Index + 1].Cells())));
        using var model = cells.GetEnumerator();
        var expected = Visit(model.MoveNext, () => model.Current.Value);

        var (actual, probes) = Run(stream =>
        {
            using var thriter = stream.GetThriter();
            return Visit(() => Step(thriter), () => thriter.Current);
        });

        Assert.Equal(expected, actual);
        foreach (var (input, probe, source) in Inputs().Zip(probes, models))
        {
            Assert.Equal(input.Kind == SourceKind.Values ? [] : source.Forced.Order(), probe.Computed.Order());
            Assert.True(probe.Reached <= source.Reached, $"It asked about {probe.Reached} positions, and the model about {source.Reached}.");
            Assert.True(probe.Opened <= 1 && probe.Opened == probe.Closed, $"{probe.Opened} opened, {probe.Closed} closed.");
            Assert.Empty(probe.Misuses);
        }
    }

    /// <summary>Stepping, foreach and a terminal's bulk loop give the same values and do the same things in the same order.</summary>
    public void FastPathsAreInvisible()
    {
        var stepped = Observe(Stepping);
        Assert.Equal(stepped, Observe((stream, seen) => _ = Enumerable.All(stream, seen)));
        Assert.Equal(stepped, Observe((stream, seen) => stream.All(seen)));

        static void Stepping(IStream<int> stream, Func<int, bool> seen)
        {
            using var thriter = stream.GetThriter();
            while (Step(thriter) && seen(thriter.Current))
            {
            }
        }
    }

    public override string ToString() =>
        $"{First} | {string.Join<Row>(" | ", Pipeline)}, with {Other}, forcing {string.Concat(Forces.Select(Models.Bit))}";

    /// <summary>Several rows together may search an endless spine without forcing it, so for them it fails in the end.</summary>
    private static StreamCase Stoppable(StreamCase input, Row[] pipeline) =>
        input.Kind == SourceKind.Endless && pipeline.Length > 1 ? input with { Fails = true } : input;

    private static bool Step(Thriter<int> thriter)
    {
        var found = thriter.HasNext();
        if (found)
        {
            thriter.AdvanceNext();
        }

        return found;
    }

    private static string Outcome(Func<object> compute)
    {
        try
        {
            return $"{compute()}";
        }
        catch (Exception error)
        {
            return error.GetType().Name;
        }
    }

    private IEnumerable<StreamCase> Inputs() => Enumerable.Repeat(Other, Pipeline.Length).Prepend(First);

    private (string Result, Probe[] Probes) Run(Func<IStream<int>, string> consume)
    {
        var probes = Inputs().Select(_ => new Probe()).ToArray();
        var inputs = Inputs().Zip(probes, (input, probe) => input.Build(probe)).Select(s => Pipeline.Any(row => row.KeepsOpen) ? s.Scoped() : s).ToArray();
        var stream = Pipeline.Index().Aggregate(inputs[0], (s, stage) => stage.Item.Apply(s, inputs[stage.Index + 1]));
        Assert.All(probes, probe => Assert.Empty(probe.Log));
        var result = consume(stream);
        Array.ForEach([.. inputs.OfType<IDisposable>()], scope => scope.Dispose());
        return (result, probes);
    }

    private string Visit(Func<bool> move, Func<object> read)
    {
        var seen = new List<string>();
        foreach (var force in Forces)
        {
            if (Outcome(() => move()) is not "True" and var ending)
            {
                seen.Add($"end: {ending}");
                break;
            }

            seen.Add(force ? Outcome(read) : "_");
        }

        return string.Join(", ", seen);
    }

    private string Observe(Action<IStream<int>, Func<int, bool>> consume)
    {
        var seen = new List<int>();
        var (ending, probes) = Run(stream => Outcome(() =>
        {
            consume(stream, x =>
            {
                seen.Add(x);
                return seen.Count < Forces.Length;
            });
            return "done";
        }));
        return $"{string.Join(", ", seen)}; {ending}; {string.Join("; ", probes.Select(probe => string.Join(", ", probe.Log)))}";
    }

    private sealed class ModelSource(StreamCase input)
    {
        public List<long> Forced { get; } = [];

        public long Reached { get; private set; }

        public IEnumerable<Lazy<int>> Cells()
        {
            var size = input.Kind != SourceKind.Endless ? input.Elements.Count : input.Fails ? 2 * StreamCase.Horizon : long.MaxValue;
            while (Reached++ < size)
            {
                var position = Reached - 1;
                yield return new(() =>
                {
                    Forced.Add(position);
                    return input.ElementAt(position) ?? throw new UndefinedElementException();
                });
            }

            if (input.SpineFails)
            {
                throw new IOException();
            }
        }
    }
}
