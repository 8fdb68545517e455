using System.Reflection;
using System.Xml.Linq;

namespace Streams.Tests.Async.Table;

/// <summary>The laws that hold for every async operator.</summary>
public class TableLaws
{
    public static TheoryData<string> Names => [.. Rows.All.Select(row => row.Name)];

    public static TheoryData<string> NamesThatRead => [.. Rows.All.Select(row => row.Name).Except(["Take none"])];

    public static TheoryData<string> OperatorNames => [.. Rows.Operators().Select(row => row.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public Task It_equals_its_twin_in_values_forcing_and_closing(string name) => CheckAsync(name == "WriteLinesAsync" ? 20 : 150, Rows.Named(name));

    [Theory]
    [MemberData(nameof(OperatorNames))]
    public async Task It_equals_its_twin_under_any_other_operator(string name)
    {
        // The outer rows take turns by seed, and a failure names the pair.
        var random = new Random((int)Seeded.Seed + name.Sum(letter => letter));
        foreach (var outer in random.GetItems(Rows.All.Where(row => row.Name != "WriteLinesAsync").ToArray(), 4 * Seeded.Effort))
        {
            var error = await Record.ExceptionAsync(() => CheckAsync(25.0 / Seeded.Effort, Rows.Named(name), outer));
            Assert.True(error is null, $"Under {outer.Name}: {error?.Message}");
        }
    }

    [Theory]
    [MemberData(nameof(NamesThatRead))]
    public async Task Cancellation_reaches_a_source_that_waits(string name)
    {
        var (row, live) = (Rows.Named(name), new Live());
        using var cancellation = new CancellationTokenSource();
        await using var scope = live.Stream.Scoped();
        var reading = row.Apply(row.KeepsSourceOpen ? scope : live.Stream, null).Recover(_ => 0).ToListAsync(cancellation.Token).AsTask();
        await live.Starved();
        await cancellation.CancelAsync();
        Assert.Equal(cancellation.Token, (await Cancelled(reading)).CancellationToken);
        await scope.DisposeAsync().Soon();
        Assert.Equal((1, 1), (live.Opened, live.Closed));
    }

    [Theory]
    [MemberData(nameof(NamesThatRead))]
    public async Task Disposal_cancels_a_call_that_is_under_way_and_waits_for_it(string name)
    {
        var cleanup = Gate();
        var calls = new Calls { Cleanup = cleanup.Task };

        // With Strict, even an operator that forces nothing waits for the call.
        var row = Rows.Named(name);
        await using var scope = Numbers(5).MapAsync(calls.FetchAsync).Strict().Scoped();
        var reader = row.Apply(row.KeepsSourceOpen ? scope : Numbers(5).MapAsync(calls.FetchAsync).Strict(), null).Recover(_ => 0).Filter(_ => false).GetAsyncEnumerator();
        var reading = reader.MoveNextAsync().AsTask();
        await calls.Started(0);
        var disposal = Task.WhenAll(reader.DisposeAsync().AsTask(), scope.DisposeAsync().AsTask());
        await calls.SawCancellation.Task.Soon();
        Assert.False(disposal.IsCompleted);
        cleanup.SetResult();
        await disposal.Soon();
        Assert.Equal(0, calls.Running);
        await Cancelled(reading);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_never_returns_to_the_callers_context(string name)
    {
        // The context's one thread is blocked, so any post to it would be a deadlock.
        var (row, context) = (Rows.Named(name), new CountingContext());
        var actual = await Task.Factory.StartNew(Block, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Soon();
        Assert.Equal((row.Twin(Source.Enumerate(0, 4)).Recover(_ => 0).PrintString(), 0), (actual, context.Posts));

        string Block()
        {
            SynchronizationContext.SetSynchronizationContext(context);
            var stream = row.Apply(Numbers(5).FilterAsync(_ => Later(true)).MapAsync(Later), null).Recover(_ => 0);
            return stream.ToBlockingEnumerable().AsStream().PrintString();
        }
    }

    [Fact]
    public void Every_public_async_operator_has_a_row()
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var sources = typeof(Source).GetMethods(Declared).Where(method => method.ReturnType.Name == typeof(IAsyncStream<>).Name);
        var operators = typeof(AsyncStreamExtensions).GetMethods(Declared).Select(method => method.Name).Concat(sources.Select(method => $"Source.{method.Name}"));
        Assert.Equal(operators.Distinct().Order(), Rows.All.Select(row => row.Operator).Distinct().Order());
    }

    [Fact]
    public void Each_row_has_the_level_in_its_doc_comment() => Assert.All(Rows.All.DistinctBy(row => row.Operator), row =>
    {
        var level = row.Level switch
        {
            Laziness.ForcesNothing => "Forces nothing.",
            Laziness.ForcesWhatItTests => "Forces what it tests.",
            _ => "Forces everything.",
        };
        var comments = DocComments.Of(row.Operator.Contains('.') ? row.Operator : $"{nameof(AsyncStreamExtensions)}.{row.Operator}");
        Assert.StartsWith(level, comments.Elements("remarks").Select(remarks => remarks.Value[..remarks.Value.IndexOf("Memory", StringComparison.Ordinal)]).Distinct().Single());
    });

    private static Task CheckAsync(double runs, params Row[] rows) => AsyncStreamLaws.CheckOperatorAsync(
        (source, pace) => rows.Aggregate(source, (stream, row) => row.Apply(stream, pace)),
        source => rows.Aggregate(source, (stream, row) => row.Twin(stream)),
        new()
        {
            Seed = Seeded.Seed,
            Runs = (int)(runs * Seeded.Effort),
            Endless = rows is [{ NeedsEnd: false }],
            KeepsSourceOpen = rows.Any(row => row.KeepsSourceOpen),
            ReadsAhead = rows.Any(row => row.ReadsAhead),
        }).WaitAsync(Patience * Seeded.Effort);

    private sealed class CountingContext : SynchronizationContext
    {
        private int posts;

        public int Posts => posts;

        public override void Post(SendOrPostCallback d, object state)
        {
            Interlocked.Increment(ref posts);
            base.Post(d, state);
        }
    }
}
