using static Streams.Laws.Law;

namespace Streams.Laws;

/// <summary>Runs an async operator and its twin side by side: once by the messages of a case, and once by enumeration.</summary>
internal sealed class TwinTrial<TSource, T>(
    Func<int, TSource> element,
    Func<IAsyncStream<TSource>, Pace, IAsyncStream<T>> apply,
    Func<IStream<TSource>, IStream<T>> twin,
    Func<T, T, bool> same,
    TwinCase test,
    LawOptions options)
{
    private readonly Pace pace = new(test.PaceSeed);
    private Probe actual = new();
    private Probe expected = new();

    public async Task RunAsync()
    {
        await TraverseAsync(SendMessagesAsync).ConfigureAwait(false);
        await TraverseAsync(EnumerateAsync).ConfigureAwait(false);
    }

    private static string Show(IEnumerable<long> positions) => positions.AsStream().PrintString();

    private static async Task<(object? Value, Type? Failure)> OutcomeAsync<TResult>(Func<ValueTask<TResult>> answer)
    {
        try
        {
            return (await answer().ConfigureAwait(false), null);
        }
        catch (Exception error)
        {
            return (null, error.GetType());
        }
    }

    private async Task TraverseAsync(Func<IAsyncStream<T>, IStream<T>, Task> read)
    {
        (actual, expected) = (new(), new());
        var (source, twinSource) = (test.BuildAsync(actual, element, pace), test.Build(expected, element));
        var scope = source.Scoped();
        await using (scope.ConfigureAwait(false))
        {
            using var twinScope = twinSource.Scoped();
            var stream = Shielded(apply(options.KeepsSourceOpen ? scope : source, pace), source);
            var model = Shielded(twin(options.KeepsSourceOpen ? twinScope : twinSource), twinSource);
            RequireUntouched(actual);
            await read(stream, model).ConfigureAwait(false);
        }

        RequireClosed(actual);
        Require(actual.Opened <= Math.Max(1, expected.Opened), "laziness: one pass", $"the source was traversed {actual.Opened} times");
        if (options.ReadsAhead)
        {
            RequireComputedOnce(actual);
        }
    }

    private async Task SendMessagesAsync(IAsyncStream<T> stream, IStream<T> model)
    {
        using var theirs = model.GetThriter();
        var ours = stream.GetAsyncThriter();
        await using (ours.ConfigureAwait(false))
        {
            List<(AsyncThunk<T> Ours, Thunk<T> Theirs)> thunks = [];
            var hasFailed = false;
            foreach (var message in test.Messages)
            {
                if (message is Message.HasNext or Message.AdvanceNext)
                {
                    var (_, failure) = await MoveAsync(message).ConfigureAwait(false);
                    hasFailed |= failure is not null && failure != typeof(NoSuchElementException);
                }
                else if (!hasFailed)
                {
                    await ReadAsync(message, thunks).ConfigureAwait(false);
                }
            }

            foreach (var (our, their) in thunks)
            {
                await CompareAsync("a thunk", () => our.GetValueAsync(), () => their.Value, same).ConfigureAwait(false);
            }

            // Disposing twice must be harmless.
            await ours.DisposeAsync().ConfigureAwait(false);
        }

        Task<(object?, Type?)> MoveAsync(Message message) => message == Message.HasNext
            ? CompareAsync("HasNext", ours.HasNextAsync, theirs.HasNext)
            : CompareAsync("AdvanceNext", AdvanceAsync, Advance);

        async Task ReadAsync(Message message, List<(AsyncThunk<T>, Thunk<T>)> thunks)
        {
            if (message == Message.Current)
            {
                await CompareAsync("Current", ours.CurrentAsync, () => theirs.Current, same).ConfigureAwait(false);
                return;
            }

            var (our, their) = (default(AsyncThunk<T>), default(Thunk<T>));
            await CompareAsync("DelayedCurrent", () => new(Done(our = ours.DelayedCurrent)), () => Done(their = theirs.DelayedCurrent))
                .ConfigureAwait(false);
            thunks.Add((our, their));
        }

        async ValueTask<bool> AdvanceAsync()
        {
            await ours.AdvanceNextAsync().ConfigureAwait(false);
            return true;
        }

        bool Advance()
        {
            theirs.AdvanceNext();
            return true;
        }

        static bool Done<TThunk>(TThunk _) => true;
    }

    private async Task EnumerateAsync(IAsyncStream<T> stream, IStream<T> model)
    {
        using var theirs = model.GetEnumerator();
        var ours = stream.GetAsyncEnumerator();
        await using (ours.ConfigureAwait(false))
        {
            for (var left = test.Messages.Length; left > 0; left--)
            {
                var (found, _) = await CompareAsync("MoveNext", ours.MoveNextAsync, theirs.MoveNext).ConfigureAwait(false);
                if (found is not true)
                {
                    Require(
                        found is null || actual.Opened - actual.Closed <= expected.Opened - expected.Closed,
                        "twin: what is closed",
                        "the source was still open at the end, where the twin had closed it");
                    return;
                }

                await CompareAsync("the enumerator", () => new(ours.Current), () => theirs.Current, same).ConfigureAwait(false);
            }
        }
    }

    /// <summary>Asks both, and compares the answers and all that they have done so far.</summary>
    private async Task<(object? Value, Type? Failure)> CompareAsync<TResult>(
        string what, Func<ValueTask<TResult>> ours, Func<TResult> theirs, Func<TResult, TResult, bool>? matches = null)
    {
        var (wasOpen, twinWasOpen, computed) = (actual.Closed == 0, expected.Closed == 0, actual.Computed.Count);
        var given = await OutcomeAsync(ours).ConfigureAwait(false);
        var wanted = await OutcomeAsync(() => new ValueTask<TResult>(theirs())).ConfigureAwait(false);
        matches ??= EqualityComparer<TResult>.Default.Equals;
        Require(
            given.Failure == wanted.Failure && (given.Failure is not null || matches((TResult)given.Value!, (TResult)wanted.Value!)),
            "twin: values",
            $"{what} gave {Likeness.Contrast($"{given.Failure?.Name ?? given.Value}", $"{wanted.Failure?.Name ?? wanted.Value}")}");
        if (options.ReadsAhead)
        {
            return given;
        }

        Require(
            actual.Computed.SequenceEqual(expected.Computed),
            "twin: what is forced",
            $"after {what} it had computed {Show(actual.Computed)} and the twin {Show(expected.Computed)}");
        Require(
            (actual.Opened, actual.Reached) == (expected.Opened, expected.Reached),
            "twin: what is read",
            $"after {what} it had opened {actual.Opened} traversals and asked for {actual.Reached} positions, "
                + $"and the twin {expected.Opened} and {expected.Reached}");
        Require(
            wasOpen || !twinWasOpen || actual.Computed.Count == computed,
            "twin: what is closed",
            $"{what} computed an element after its source was closed, where the twin still had it open");
        return given;
    }
}
