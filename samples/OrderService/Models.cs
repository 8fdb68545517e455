namespace OrderService;

public sealed record Product(string Sku, string Category);

/// <summary>The price is for one unit, and has two decimal places.</summary>
public sealed record Order(long Id, string Customer, string Sku, int Quantity, decimal Price)
{
    public decimal Amount => Quantity * Price;
}

public sealed record QuotedOrder(Order Order, decimal Shipping);

public sealed record OrderPage(long Total, List<QuotedOrder> Items);

public sealed record Sales(string Category, long Orders, long Units, decimal Revenue, decimal Largest);

public sealed record Tracking(long Id, string Status);

public sealed record Receipt(long Imported);
