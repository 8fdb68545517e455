using System.Runtime.CompilerServices;
using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Streams.Laws;

/// <summary>
/// Checks the protocol, laziness and disposal laws under random sequences of messages. It works in any test
/// framework: a broken law throws <see cref="LawViolationException"/>.
/// </summary>
public static class StreamLaws
{
    // The step of FsCheck's SplitMix generator. Any odd number with well-mixed bits will do.
    private const ulong Gamma = 0x9E3779B97F4A7C15;

    /// <summary>Checks a stream of your own.</summary>
    /// <param name="create">
    /// Makes the stream, the same each time. Wire the probe into it, or into fakes behind it: laziness and disposal are
    /// checked only as far as it is told of them. Elements match if they are equal, or if their items or fields match.
    /// </param>
    /// <param name="level">The stream's level. With <see cref="Laziness.ForcesNothing"/>, moving must compute no element.</param>
    /// <param name="options">The seed and the number of runs.</param>
    public static void CheckStream<T>(Func<Probe, IStream<T>> create, Laziness level = Laziness.ForcesNothing, LawOptions? options = null) =>
        CheckStream(create, Likeness.Same, level, options);

    /// <summary>Checks a stream whose elements differ from one traversal to the next, as ones with a new id or a time do.</summary>
    /// <param name="create">Makes the stream, and wires the probe into it.</param>
    /// <param name="same">Whether two elements match.</param>
    /// <param name="level">The stream's level.</param>
    /// <param name="options">The seed and the number of runs.</param>
    [OverloadResolutionPriority(-1)]
    public static void CheckStream<T>(
        Func<Probe, IStream<T>> create, Func<T, T, bool> same, Laziness level = Laziness.ForcesNothing, LawOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(create);
        ArgumentNullException.ThrowIfNull(same);
        Check(
            StreamArbitraries.Messages(),
            options ?? new(),
            messages => new Trial<T>(probe => (create(probe), null), level, same).Run(messages),
            static messages => (messages, ""));
    }

    /// <summary>Checks an operator of your own, over generated sources with bottoms and failures.</summary>
    /// <param name="apply">Applies the operator to a source.</param>
    /// <param name="level">The level that the operator claims.</param>
    /// <param name="options">The seed, the number of runs, and what the operator allows.</param>
    public static void CheckOperator<T>(Func<IStream<int>, IStream<T>> apply, Laziness level, LawOptions? options = null) =>
        CheckOperator(static value => value, apply, level, options);

    /// <summary>Checks an operator whose input has elements of any type.</summary>
    /// <param name="element">Makes an element of the input from a generated integer between -3 and 9.</param>
    /// <param name="apply">Applies the operator to a source.</param>
    /// <param name="level">The level that the operator claims.</param>
    /// <param name="options">The seed, the number of runs, and what the operator allows.</param>
    /// <param name="same">Whether two elements of the result match. By default they do if they are equal, or if their items or fields match.</param>
    public static void CheckOperator<TSource, T>(
        Func<int, TSource> element,
        Func<IStream<TSource>, IStream<T>> apply,
        Laziness level,
        LawOptions? options = null,
        Func<T, T, bool>? same = null)
    {
        ArgumentNullException.ThrowIfNull(element);
        ArgumentNullException.ThrowIfNull(apply);
        options ??= new();
        Check(
            StreamArbitraries.Cases(options.Endless).Zip(StreamArbitraries.Messages()),
            options,
            test => new Trial<T>(probe => Build(test.Item1, probe), level, same ?? Likeness.Same, test.Item1).Run(test.Item2),
            static test => (test.Item2, $"{Environment.NewLine}Source: {test.Item1}"));

        (IStream<T>, IDisposable?) Build(StreamCase source, Probe probe)
        {
            var input = source.Build(probe, element);
            var scope = options.KeepsSourceOpen ? input.Scoped() : null;
            return (Law.Shielded(apply(scope ?? input), input), scope);
        }
    }

    internal static void Check<TCase>(
        Arbitrary<TCase> cases, LawOptions options, Action<TCase> trial, Func<TCase, (Message[] Messages, string Source)> describe)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Runs);

        // FsCheck shrinks until nothing smaller fails, so the last failure is the smallest.
        (TCase Case, Exception Error)? smallest = null;
        var property = Prop.ForAll(cases, test =>
        {
            try
            {
                trial(test);
                return true;
            }
            catch (Exception error)
            {
                smallest = (test, error);
                return false;
            }
        });
        property.Check(Config.Quick.WithMaxTest(options.Runs).WithReplay(options.Seed, Gamma).WithRunner(new SilentRunner()));
        if (smallest is var (failing, cause))
        {
            var (messages, source) = describe(failing);
            var (law, detail) = cause is LawViolationException broken ? (broken.Law, broken.Message) : ("no unexpected exception", cause.ToString());
            var text = $"""
                The law "{law}" is broken: {detail}
                Messages: {messages.AsStream().PrintString()}{source}
                Seed: {options.Seed}
                """;
            throw new LawViolationException(law, text, messages);
        }
    }

    private sealed class SilentRunner : IRunner
    {
        public void OnStartFixture(Type t)
        {
        }

        public void OnArguments(int ntest, FSharpList<object> args, FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every)
        {
        }

        public void OnShrink(FSharpList<object> args, FSharpFunc<FSharpList<object>, string> everyShrink)
        {
        }

        public void OnFinished(string name, TestResult testResult)
        {
        }
    }
}
