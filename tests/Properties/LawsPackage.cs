namespace Streams.Tests;

/// <summary>Every law of Streams.Laws can fail, and says how.</summary>
public class LawsPackage
{
    public enum Fault
    {
        None,
        WorksWhenBuilt,
        HasNextMoves,
        HasNextChangesCurrent,
        AdvanceNeedsHasNext,
        AdvancesPastTheEnd,
        CurrentBeforeTheStart,
        Recomputes,
        ComputesOnAdvance,
        ThunkReadsLate,
        FailureBecomesEnd,
        NeverCloses,
        ClosesTwice,
    }

    [Fact]
    public void A_sound_stream_passes() => Assert.Null(Record.Exception(() => StreamLaws.CheckStream(probe => new Faulty(Fault.None, probe))));

    [Theory]
    [InlineData(Fault.WorksWhenBuilt, "laziness: building runs nothing", "")]
    [InlineData(Fault.HasNextMoves, "protocol: HasNext can be repeated", "HasNext HasNext")]
    [InlineData(Fault.HasNextChangesCurrent, "protocol: Current is stable", "AdvanceNext HasNext Current")]
    [InlineData(Fault.AdvanceNeedsHasNext, "protocol: AdvanceNext needs no HasNext", "AdvanceNext")]
    [InlineData(Fault.AdvancesPastTheEnd, "protocol: the end", "AdvanceNext AdvanceNext AdvanceNext")]
    [InlineData(Fault.CurrentBeforeTheStart, "protocol: nothing before the start", "Current")]
    [InlineData(Fault.Recomputes, "laziness: an element is computed once", "AdvanceNext Current Current")]
    [InlineData(Fault.ComputesOnAdvance, "laziness: forces nothing", "AdvanceNext")]
    [InlineData(Fault.ThunkReadsLate, "protocol: a thunk keeps its element", "AdvanceNext DelayedCurrent AdvanceNext")]
    [InlineData(Fault.FailureBecomesEnd, "protocol: a failure is not an end", "AdvanceNext AdvanceNext HasNext HasNext")]
    [InlineData(Fault.NeverCloses, "disposal: what is opened is closed", "")]
    [InlineData(Fault.ClosesTwice, "disposal: sources are used properly", "")]
    public void A_faulty_stream_breaks_its_law(Fault fault, string law, string smallest)
    {
        var error = Assert.Throws<LawViolationException>(() => StreamLaws.CheckStream(probe => new Faulty(fault, probe)));
        Assert.Equal((law, smallest), (error.Law, string.Join(" ", error.Messages)));
        Assert.Contains("Seed: 1", error.Message);
    }

    [Fact]
    public void A_faulty_operator_breaks_its_law()
    {
        Assert.Equal("laziness: forces nothing", Broken(s => s.Strict(), Laziness.ForcesNothing).Law);
        Assert.Equal("laziness: forces everything", Broken(s => s.Drop(1), Laziness.ForcesEverything).Law);
        Assert.Equal("disposal: what is opened is closed", Broken(s => s.Memoize(), Laziness.ForcesNothing).Law);
        Assert.Equal("laziness: one pass", Broken(s => s.Concat(s), Laziness.ForcesNothing).Law);
        Assert.Equal("no unexpected exception", Broken(_ => throw new IOException(), Laziness.ForcesNothing).Law);
        Assert.Matches(@"Source: \w+ \[0\]", Broken(s => s.Strict(), Laziness.ForcesNothing).Message);
    }

    [Fact]
    public void A_policed_source_reports_misuse()
    {
        var thriter = Source.Empty<int>().Policed(out var probe).GetThriter();
        Assert.Throws<InvalidOperationException>(() => thriter.Current);
        Assert.Throws<NoSuchElementException>(thriter.AdvanceNext);
        thriter.Dispose();
        thriter.HasNext();
        thriter.Dispose();
        Assert.Equal(4, probe.Misuses.Distinct().Count());
    }

    private static LawViolationException Broken(Func<IStream<int>, IStream<int>> apply, Laziness level) =>
        Assert.Throws<LawViolationException>(() => StreamLaws.CheckOperator(apply, level));

    /// <summary>The stream [0, 1], with one fault.</summary>
    private sealed class Faulty : Stream<int>
    {
        private readonly Func<Thriter<int>> open;

        public Faulty(Fault fault, Probe probe)
        {
            open = () => new FaultyThriter(fault, probe, probe.Open());
            if (fault == Fault.WorksWhenBuilt)
            {
                probe.Compute(9);
            }
        }

        public override Thriter<int> GetThriter() => open();
    }

    private sealed class FaultyThriter(Fault fault, Probe probe, IDisposable resource) : Thriter<int>
    {
        private Thunk<int> element;
        private int at = -1;
        private bool asked, failed, closed;

        public override int Current =>
            fault == Fault.CurrentBeforeTheStart && at < 0 ? 0
            : fault == Fault.Recomputes && at >= 0 && element.IsEvaluated ? Compute(at)
            : Element.Value + (fault == Fault.HasNextChangesCurrent && asked ? 1 : 0);

        public override Thunk<int> DelayedCurrent => fault == Fault.ThunkReadsLate && at >= 0 ? Thunk.Delay(() => Current) : Element;

        private Thunk<int> Element => at >= 0 ? element : throw new InvalidOperationException();

        public override bool HasNext()
        {
            if (fault == Fault.FailureBecomesEnd && at == 1 && !failed)
            {
                failed = true;
                throw new IOException();
            }

            var found = at < 1 && !(fault == Fault.HasNextMoves && asked);
            asked = true;
            return found;
        }

        public override void AdvanceNext()
        {
            if ((at == 1 && fault != Fault.AdvancesPastTheEnd) || (fault == Fault.AdvanceNeedsHasNext && !asked))
            {
                throw new NoSuchElementException();
            }

            var position = ++at;
            (asked, element) = (false, fault == Fault.ComputesOnAdvance ? Thunk.Of(Compute(position)) : Thunk.Delay(() => Compute(position)));
        }

        public override void Dispose()
        {
            if (fault == Fault.ClosesTwice || (fault != Fault.NeverCloses && !closed))
            {
                resource.Dispose();
            }

            closed = true;
        }

        private int Compute(int position)
        {
            probe.Compute(position);
            return position;
        }
    }
}
