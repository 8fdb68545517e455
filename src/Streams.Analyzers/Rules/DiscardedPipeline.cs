namespace Streams.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DiscardedPipeline() : Rule(
    "STR004",
    "A pipeline is built and discarded",
    "{0} only describes a stream, and nothing reads this one. Use the result, or end it with a terminal such as ForEach.")
{
    protected override Diagnostic? Check(IOperation operation)
    {
        // The declared type tells an operator from a terminal, such as Head, whose result happens to be a stream.
        if (Call.Of(operation) is not { Name: not "Force" } call || !call.Method.OriginalDefinition.ReturnType.IsPipeline())
        {
            return null;
        }

        if (Discards.IsDropped(operation))
        {
            return Report(call, call.Name is "Each" or "Peek" ? [Edit.Rename("Use ForEach", call, "ForEach")] : [], call.Name);
        }

        return Discards.IsInUnusedLocal(operation) ? Report(call, [], call.Name) : null;
    }
}
