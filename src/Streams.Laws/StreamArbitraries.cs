using FsCheck;
using FsCheck.Fluent;

namespace Streams.Laws;

/// <summary>FsCheck generators, with shrinkers, for streams and for the ways to consume them.</summary>
public static class StreamArbitraries
{
    /// <summary>Streams of every kind. About half have bottoms, and some have a spine that fails.</summary>
    /// <param name="endless">Whether endless streams are among them.</param>
    public static Arbitrary<StreamCase> Cases(bool endless = false)
    {
        var value = Gen.Choose(-3, 9).Select(static x => (int?)x);
        var cases =
            from kind in Gen.Elements(Enum.GetValues<SourceKind>().Where(kind => endless || kind != SourceKind.Endless))
            from size in Gen.Frequency((9, Gen.Choose(0, 7)), (1, Gen.Choose(8, 24)))
            from elements in Gen.OneOf(value.ArrayOf(size), Gen.Frequency((4, value), (1, Gen.Constant<int?>(null))).ArrayOf(size))
            from fails in Gen.Elements(false, false, false, true)
            select new StreamCase(kind, elements, fails);
        return Arb.From(cases, Shrink);
    }

    /// <summary>Sequences of the four messages, in any order.</summary>
    public static Arbitrary<Message[]> Messages()
    {
        var message = Gen.Elements(Message.HasNext, Message.AdvanceNext, Message.AdvanceNext, Message.Current, Message.DelayedCurrent);
        return Arb.From(Gen.Choose(0, 32).SelectMany(size => message.ArrayOf(size)), Shorter);
    }

    private static IEnumerable<StreamCase> Shrink(StreamCase stream) =>
    [
        .. Shorter(stream.Elements).Select(elements => stream with { Elements = elements }),
        .. stream.Fails ? [stream with { Fails = false }] : Array.Empty<StreamCase>(),
        .. Enumerable.Range(0, stream.Elements.Count).Where(i => stream.Elements[i] != 0)
            .Select(i => stream with { Elements = [.. stream.Elements.Take(i), 0, .. stream.Elements.Skip(i + 1)] }),
    ];

    private static IEnumerable<T[]> Shorter<T>(IReadOnlyList<T> items) =>
        Enumerable.Range(0, items.Count).Select(gap => items.Where((_, i) => i != gap).ToArray());
}
