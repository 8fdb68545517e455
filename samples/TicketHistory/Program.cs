// Turns a log of ticket changes into versioned rows, each with the period in which it was valid.
// Run it with: dotnet run --project samples/TicketHistory
using System.Globalization;
using Streams;
using TicketHistory;

IStream<Change> log =
[
    new(101, March(4, hour: 9), Title: "Printer jams", Status: "open"),
    new(102, March(4, hour: 10), Title: "VPN drops", Status: "open", Assignee: "network"),
    new(101, March(4, hour: 14), Assignee: "help desk"),
    new(101, March(5, hour: 8), Title: "Tray 2 jams", Status: "in progress"),
    new(102, March(5, hour: 16), Status: "waiting"),
    new(101, March(7, hour: 11), Status: "closed"),
];

Console.WriteLine(History.OfAllTickets);
Console.WriteLine();

log.Through(History.OfAllTickets)
    .OnFirst(() => Write("Ticket", "Version", "Valid from", "Valid to", "Status", "Assignee", "Title"))
    .OnLast((count, _) => Console.WriteLine($"{count} rows"))
    .ForEach(row =>
    {
        var (ticket, validFrom, title, status, assignee) = row.State;
        Write(ticket, row.Version, validFrom, row.IsCurrent ? "(current)" : row.ValidTo, status, assignee, title);
    });

static DateTime March(int day, int hour) => new(2024, 3, day, hour, 0, 0, DateTimeKind.Utc);

static void Write(params object?[] cells) => Console.WriteLine(
    string.Format(CultureInfo.InvariantCulture, "{0,-7} {1,-8} {2,-17:yyyy-MM-dd HH:mm} {3,-17:yyyy-MM-dd HH:mm} {4,-12} {5,-10} {6}", cells));
