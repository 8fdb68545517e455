using static Streams.Laws.Law;

namespace Streams.Laws;

/// <summary>
/// Sends one sequence of messages to a fresh stream, and compares each answer with a plain traversal of another.
/// </summary>
internal sealed class Trial<T>(
    Func<Probe, (IStream<T> Stream, IDisposable? Scope)> create, Laziness level, Func<T, T, bool> same, StreamCase? source = null)
{
    private readonly Probe probe = new();
    private readonly List<Outcome> expected = [];
    private readonly List<(int Position, Thunk<T> Thunk)> thunks = [];
    private readonly HashSet<int> read = [];
    private int position = -1;
    private bool expectsFailure;
    private bool failed;

    private bool AtLast => position + 1 == expected.Count;

    public void Run(Message[] messages)
    {
        var (stream, scope) = create(probe);
        RequireUntouched(probe);
        Survey(messages.Length + 1);
        using (scope)
        {
            using var thriter = stream.GetThriter();
            foreach (var message in messages)
            {
                Send(thriter, message);
            }

            foreach (var (at, thunk) in thunks)
            {
                Read(at, () => thunk.Value, "protocol: a thunk keeps its element");
            }

            // Disposing twice must be harmless.
            thriter.Dispose();
        }

        RequireClosed(probe);
        Require(source is null || probe.Opened <= 1, "laziness: one pass", $"the source was traversed {probe.Opened} times");
        RequireComputedOnce(probe);
    }

    private static Exception? Attempt(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    /// <summary>The reference: ask, advance and read, up to <paramref name="limit"/> times.</summary>
    private void Survey(int limit)
    {
        var surveyed = new Probe();
        var (stream, scope) = create(surveyed);
        using (scope)
        {
            using var thriter = stream.GetThriter();
            expectsFailure = Attempt(() =>
            {
                while (expected.Count < limit && thriter.HasNext())
                {
                    thriter.AdvanceNext();
                    expected.Add(Outcome.Of(() => thriter.Current));
                }
            }) is not null;
        }

        // The last position reached may have been only looked at, or have been the end.
        var passed = source is null ? 0 : surveyed.Reached - 1;
        var clean = !expectsFailure && expected.TrueForAll(static outcome => outcome.Error is null);
        Require(
            level != Laziness.ForcesEverything || !clean || surveyed.Computed.Count >= passed,
            "laziness: forces everything",
            $"{passed} positions were passed and only {surveyed.Computed.Count} elements computed");
    }

    private void Send(Thriter<T> thriter, Message message)
    {
        var computed = probe.Computed.Count;
        switch (message)
        {
            case Message.HasNext:
                AskHasNext(thriter);
                break;
            case Message.AdvanceNext:
                Advance(thriter);
                break;
            case Message.Current or Message.DelayedCurrent when failed:
                return;
            case Message.Current or Message.DelayedCurrent when position < 0:
                var error = Attempt(() => _ = message == Message.Current ? thriter.Current : thriter.DelayedCurrent.Value);
                Require(
                    error is InvalidOperationException,
                    "protocol: nothing before the start",
                    $"{message} did not throw InvalidOperationException");
                return;
            case Message.Current:
                Read(position, () => thriter.Current, "protocol: Current is stable");
                return;
            default:
                // The default DelayedCurrent computes the element, which is allowed.
                thunks.Add((position, thriter.DelayedCurrent));
                return;
        }

        Require(level != Laziness.ForcesNothing || probe.Computed.Count == computed, "laziness: forces nothing", $"{message} computed an element");
    }

    private void AskHasNext(Thriter<T> thriter)
    {
        bool? answer = null;
        var error = Attempt(() => answer = thriter.HasNext());
        if (AtLast && expectsFailure)
        {
            failed |= error is not null;
            Require(answer != false, "protocol: a failure is not an end", "HasNext gave false where the spine fails");
            return;
        }

        var given = (object?)answer ?? error!.GetType().Name;
        Require(answer == !AtLast, "protocol: HasNext can be repeated", $"after {position + 1} advances it gave {given}");
    }

    private void Advance(Thriter<T> thriter)
    {
        var error = Attempt(thriter.AdvanceNext);
        if (!AtLast)
        {
            Require(error is null, "protocol: AdvanceNext needs no HasNext", $"it threw {error?.GetType().Name} before position {position + 1}");
            position++;
        }
        else if (expectsFailure)
        {
            failed = true;
            Require(error is not null, "protocol: a failure is not an end", "AdvanceNext went past the place where the spine fails");
        }
        else
        {
            Require(error is NoSuchElementException, "protocol: the end", "AdvanceNext at the end did not throw NoSuchElementException");
        }
    }

    private void Read(int at, Func<T> element, string law)
    {
        var computed = probe.Computed.Count;
        var actual = Outcome.Of(element);
        Require(read.Add(at) || probe.Computed.Count == computed, "laziness: an element is computed once", $"element {at} was computed again");
        Require(actual.Matches(expected[at], same), law, $"element {at} was {Likeness.Contrast($"{actual}", $"{expected[at]}")}");
    }

    private readonly record struct Outcome(T Value, Exception? Error)
    {
        public static Outcome Of(Func<T> element)
        {
            T value = default!;
            var error = Attempt(() => value = element());
            return new(value, error);
        }

        public bool Matches(Outcome other, Func<T, T, bool> same) =>
            Error is null && other.Error is null ? same(Value, other.Value) : Error?.GetType() == other.Error?.GetType();

        public override string ToString() => Error?.GetType().Name ?? $"{Value}";
    }
}
