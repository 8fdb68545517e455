using Streams;

namespace TicketHistory;

/// <summary>An event from a ticket system. A field that did not change is null.</summary>
internal sealed record Change(int Ticket, DateTime At, string? Title = null, string? Status = null, string? Assignee = null);

/// <summary>Every field of a ticket, as it stood from <paramref name="ValidFrom"/> on.</summary>
internal sealed record TicketState(int Ticket, DateTime ValidFrom, string? Title, string? Status, string? Assignee);

/// <summary>One version of a ticket. It is valid up to <paramref name="ValidTo"/>, which is excluded.</summary>
internal sealed record HistoryRow(TicketState State, long Version, DateTime? ValidTo = null)
{
    public bool IsCurrent => ValidTo is null;
}

/// <summary>The stages that turn change events into history rows.</summary>
internal static class History
{
    private static readonly Processor<Change, TicketState> MergeFields = new("merge fields", changes => changes
        .Scan(new TicketState(0, default, null, null, null), (old, change) =>
            new(change.Ticket, change.At, change.Title ?? old.Title, change.Status ?? old.Status, change.Assignee ?? old.Assignee)));

    private static readonly Processor<TicketState, HistoryRow> NumberVersions = new("number versions", states => states
        .ZipWithIndex(start: 1)
        .Map(state => new HistoryRow(state.Value, Version: state.Index)));

    private static readonly Processor<HistoryRow, HistoryRow> ClosePeriods = new("close periods", rows => rows
        .ZipNext()
        .Map(row => row.Next.TryGetValue(out var next) ? row.Value with { ValidTo = next.State.ValidFrom } : row.Value));

    private static readonly Processor<Change, Change> Order = new("order", changes => changes
        .SortOn(change => change.Ticket)
        .ThenOn(change => change.At));

    /// <summary>For the changes of one ticket, oldest first. It holds two rows at a time.</summary>
    public static Processor<Change, HistoryRow> OfTicket { get; } = MergeFields.Then(NumberVersions).Then(ClosePeriods);

    /// <summary>For the changes of any tickets, in any order.</summary>
    public static Processor<Change, HistoryRow> OfAllTickets { get; } = Order.Then(new Processor<Change, HistoryRow>(
        $"for each ticket ({OfTicket})",
        changes => changes.GroupAdjacentOn(change => change.Ticket).FlatMap(ticket => ticket.Elements.Through(OfTicket))));
}
