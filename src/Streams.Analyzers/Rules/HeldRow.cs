namespace Streams.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class HeldRow() : Rule(
    "STR001",
    "A map over a reused row is held",
    "{0} lets the source move on before {1} has read its row, which looks reused. Put Borrowed() after the source, or Strict() before {0}.")
{
    protected override Diagnostic? Check(IOperation operation)
    {
        if (Call.Of(operation) is not { Source: { } held } holder || !holder.Has(Role.Holds))
        {
            return null;
        }

        // Only the first holder is reported, since its cure serves the later ones.
        foreach (var map in holder.Upstream(Role.Passes | Role.FiltersStart).Where(call => call.IsMap))
        {
            if (ReusedRows.Behind(map) is { } rows)
            {
                return Report(holder, [.. Edit.Append(rows.Operation, "Borrowed"), .. Edit.Append(held, "Strict")], holder.Name, map.Name);
            }
        }

        return null;
    }
}
