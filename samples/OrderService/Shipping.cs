namespace OrderService;

public interface IShipping
{
    decimal Quote(Order order);
}

/// <summary>The costly map: it searches for the cheapest set of cartons that holds an order.</summary>
public sealed class Shipping : IShipping
{
    private static readonly (int Holds, decimal Cost)[] Cartons = [(1, 2.90m), (6, 5.40m), (20, 11.75m), (48, 24.10m)];

    public decimal Quote(Order order)
    {
        var cheapest = new decimal[order.Quantity + 1];
        for (var units = 1; units <= order.Quantity; units++)
        {
            cheapest[units] = Cartons.Min(carton => carton.Cost + cheapest[Math.Max(0, units - carton.Holds)]);
        }

        return cheapest[order.Quantity];
    }
}
