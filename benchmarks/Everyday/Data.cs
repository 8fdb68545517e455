namespace Everyday;

internal sealed record Line(int Product, int Count);

internal sealed record Order(int Id, string Customer, int Quantity, double Weight, decimal Price, List<Line> Lines);

internal sealed record Customer(string Name, int Discount);

/// <summary>Seeded random inputs of one size.</summary>
internal sealed class Data
{
    public Data(int size)
    {
        var random = new Random(size);
        Size = size;
        Words = Fill(_ => new string(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(3, 12))));
        OrderArray = Fill(id => new Order(
            id,
            $"customer{random.Next(2 + (size / 8))}",
            random.Next(10),
            random.NextDouble(),
            random.Next(10_000) / 100m,
            [.. Enumerable.Range(0, random.Next(6)).Select(_ => new Line(random.Next(100), random.Next(1, 9)))]));
        Orders = [.. OrderArray];
        ById = Orders.ToDictionary(order => order.Id);
        WordSet = [.. Words];
        Ints = Fill(_ => random.Next(1_000));
        IntList = [.. Ints];
        Doubles = Fill(_ => (random.NextDouble() * 200) - 100);
        Prices = [.. Orders.Select(order => order.Price)];
        Pairs = [.. Fill(i => (random.Next(50), Words[i]))];
        Customers = [.. Enumerable.Range(0, 2 + (size / 8)).Select(i => new Customer($"customer{i}", random.Next(30)))];

        T[] Fill<T>(Func<int, T> element) => [.. Enumerable.Range(0, size).Select(element)];
    }

    public int Size { get; }

    public Order[] OrderArray { get; }

    public List<Order> Orders { get; }

    public List<Customer> Customers { get; }

    public Dictionary<int, Order> ById { get; }

    public string[] Words { get; }

    public HashSet<string> WordSet { get; }

    public int[] Ints { get; }

    public List<int> IntList { get; }

    public double[] Doubles { get; }

    public List<decimal> Prices { get; }

    public List<(int Rank, string Name)> Pairs { get; }

    public IEnumerable<Order> OrderIterator()
    {
        foreach (var order in OrderArray)
        {
            yield return order;
        }
    }

    public IEnumerable<int> IntIterator()
    {
        foreach (var number in Ints)
        {
            yield return number;
        }
    }
}
