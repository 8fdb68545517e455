using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Streams;

namespace OrderService;

/// <summary>The trimmed fields of a row, and the line on which it starts. A quoted field can span lines.</summary>
public sealed record CsvRow(int Line, string[] Fields)
{
    /// <summary>The rows that are not blank, with the header first.</summary>
    public static IStream<CsvRow> Split(string csv) =>
        Parse(csv).AsStream().Filter(row => row.Fields.Any(field => field.Length > 0));

    private static IEnumerable<CsvRow> Parse(string csv)
    {
        var badQuote = false;
        var options = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            // The header comes first, so the first separator in the file is the one in use.
            Delimiter = csv.FirstOrDefault(c => c is ',' or ';' or '\t' or '|', ',').ToString(),
            TrimOptions = TrimOptions.Trim,

            // With no line skipped, each row starts on the line after the last one's end.
            IgnoreBlankLines = false,
            BadDataFound = _ => badQuote = true,
        };

        using var parser = new CsvParser(new StringReader(csv), options);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // A decoder gives U+FFFD for bytes that it cannot read, and UTF-16 with no byte-order mark is full of NULs.
            if (parser.RawRecord.AsSpan().ContainsAny('\uFFFD', '\0'))
            {
                throw new BadRowException(line, "this is not UTF-8 text. Save the file as CSV UTF-8.");
            }

            // Pasted text brings no-break spaces, which would make a name look the same and match nothing.
            string[] fields = [.. parser.Record!.Select(field => field.Replace('\u00A0', ' ').Trim())];
            if (badQuote)
            {
                throw new BadRowException(line, "a quote is stray or not closed. Inside a quoted field, write it twice.");
            }

            yield return new(line, fields);
        }
    }
}
