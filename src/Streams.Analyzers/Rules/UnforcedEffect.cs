namespace Streams.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnforcedEffect() : Rule(
    "STR003",
    "A side effect never runs",
    "{0} computes no element, so the function of {1} never runs. Use Peek or ForEach for effects, or put Strict() after {1}.")
{
    protected override Diagnostic? Check(IOperation operation)
    {
        if (Call.Of(operation) is not { } terminal || !terminal.Has(Role.Counts))
        {
            return null;
        }

        // A count that nobody reads is there to run the functions. A stream that is read elsewhere too may run them there.
        var isForEffect = Discards.IsDropped(operation) || Discards.IsAssignedToDiscard(operation);
        var map = terminal.Upstream(Role.Lazy, throughShared: false)
            .FirstOrDefault(call => call.IsMap && (isForEffect || call.Name == "Each" || call.Functions.Any(Effects.AreIn)));
        if (map is null)
        {
            return null;
        }

        // Strict goes straight after the map, since a Chunk or a Drop on the way would leave elements uncomputed.
        var edits = map.Name == "Each" ? [Edit.Rename("Use Peek", map, "Peek")] : Edit.Append(map.Operation, "Strict");
        return Report(terminal, edits, terminal.Name, map.Name);
    }
}
