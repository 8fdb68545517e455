using FsCheck.Fluent;

namespace Streams.Laws;

/// <summary>
/// Checks an async operator against a synchronous one that means the same. It works in any test framework: a broken law throws
/// <see cref="LawViolationException"/>.
/// </summary>
public static class AsyncStreamLaws
{
    /// <summary>
    /// Sends both operators the same random messages, over the same generated sources with bottoms and failures. They must agree in
    /// their answers, in what they force and in what they close. The async source completes at once or later, at random.
    /// </summary>
    /// <param name="apply">Applies the operator to a source. Its functions can await the pace, to complete at once or later too.</param>
    /// <param name="twin">The synchronous operator. Elements match if they are equal or their parts match, and failures by type.</param>
    /// <param name="options">The seed, the number of runs, and what the operator allows.</param>
    public static Task CheckOperatorAsync<T>(
        Func<IAsyncStream<int>, Pace, IAsyncStream<T>> apply, Func<IStream<int>, IStream<T>> twin, LawOptions? options = null) =>
        CheckOperatorAsync(static value => value, apply, twin, options);

    /// <summary>Checks an async operator whose input has elements of any type.</summary>
    /// <param name="element">Makes an element of the input from a generated integer between -3 and 9.</param>
    /// <param name="apply">Applies the operator to a source.</param>
    /// <param name="twin">The synchronous operator.</param>
    /// <param name="options">The seed, the number of runs, and what the operator allows.</param>
    /// <param name="same">Whether two elements of the results match. By default they do if they are equal, or if their items or fields match.</param>
    public static Task CheckOperatorAsync<TSource, T>(
        Func<int, TSource> element,
        Func<IAsyncStream<TSource>, Pace, IAsyncStream<T>> apply,
        Func<IStream<TSource>, IStream<T>> twin,
        LawOptions? options = null,
        Func<T, T, bool>? same = null)
    {
        ArgumentNullException.ThrowIfNull(element);
        ArgumentNullException.ThrowIfNull(apply);
        ArgumentNullException.ThrowIfNull(twin);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Runs);
        var bridges = Gen.Elements(Enum.GetValues<Bridge>()).Zip(Gen.Choose(0, 1 << 20)).ToArbitrary();
        var cases = StreamArbitraries.Cases(options.Endless).Zip(StreamArbitraries.Messages()).Zip(bridges).Convert(
            static test => new TwinCase(test.Item1.Item1, test.Item1.Item2, test.Item2.Item1, test.Item2.Item2),
            static test => ((test.Source, test.Messages), (test.Bridge, test.PaceSeed)));

        // FsCheck shrinks synchronously, so it gets a thread that is not the pool's.
        return Task.Factory.StartNew(Check, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        void Check() => StreamLaws.Check(
            cases,
            options,
            test => new TwinTrial<TSource, T>(element, apply, twin, same ?? Likeness.Same, test, options).RunAsync().GetAwaiter().GetResult(),
            static test => (test.Messages, $"{Environment.NewLine}Source: {test.Source}, as {test.Bridge}"));
    }
}
