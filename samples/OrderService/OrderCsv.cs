using System.Globalization;
using System.Text.RegularExpressions;
using Streams;

namespace OrderService;

/// <summary>Reads orders from CSV. The header names the columns, in any order and case, and others are ignored.</summary>
public sealed partial class OrderCsv
{
    private const int LargestQuantity = 10_000;

    private static readonly string[] Columns = ["id", "customer", "sku", "quantity", "price"];

    private readonly List<string> names;

    private OrderCsv(CsvRow header)
    {
        names = [.. header.Fields.Select(name => name.ToLowerInvariant())];
        if (Columns.FirstOrDefault(column => names.Count(name => name == column) != 1) is { } wrong)
        {
            var problem = names.Contains(wrong) ? $"names {wrong} more than once" : $"has no column {wrong}";
            throw new BadRowException(
                header.Line, $"the header {problem}. The first row must name {string.Join(", ", Columns)}.");
        }
    }

    public static IStream<(int Line, Order Order)> Read(string csv) => CsvRow.Split(csv).Transform(
        (header, rows) => rows.Map(new OrderCsv(header).Parse),
        () => throw new BadRowException(1, "the file is empty."));

    // Either decimal mark will do. Three digits after one could be thousands, so they are refused.
    [GeneratedRegex("^[0-9]{1,9}([.,][0-9]{1,2})?$")]
    private static partial Regex Money();

    private (int Line, Order Order) Parse(CsvRow row)
    {
        if (row.Fields.Length != names.Count)
        {
            throw new BadRowException(
                row.Line, $"the header has {names.Count} fields, and this row has {row.Fields.Length}.");
        }

        var order = new Order(
            Id: Whole(row, "id", long.MaxValue),
            Customer: Text(row, "customer"),
            Sku: Text(row, "sku").ToUpperInvariant(),
            Quantity: (int)Whole(row, "quantity", LargestQuantity),
            Price: Price(row));
        return (row.Line, order);
    }

    private string Text(CsvRow row, string column)
    {
        var text = row.Fields[names.IndexOf(column)];
        return text.Length > 0 ? text : throw new BadRowException(row.Line, $"{column} is empty.");
    }

    private long Whole(CsvRow row, string column, long largest)
    {
        var text = Text(row, column);
        return long.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= largest
            ? number
            : throw new BadRowException(row.Line, $"{column} '{text}' must be plain digits, from 1 to {largest}.");
    }

    private decimal Price(CsvRow row)
    {
        var text = Text(row, "price");
        return Money().IsMatch(text)
            ? decimal.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture)
            : throw new BadRowException(row.Line, $"price '{text}' must be like 1234.50: up to 9 digits and 2 decimals.");
    }
}
