namespace OrderService.Tests;

public class QueryTests
{
    [Fact]
    public async Task A_page_with_its_total_quotes_only_the_orders_on_it()
    {
        await using var service = new Service();
        await service.ImportAsync(Service.Orders(10_000));

        var page = await service.GetAsync<OrderPage>("/orders?page=2500&size=3");
        Assert.Equal(10_000, page.Total);
        Assert.Equal([7498, 7499, 7500], page.Items.Select(item => item.Order.Id));
        Assert.Equal([7498, 7499, 7500], service.Quoted);
    }

    [Fact]
    public async Task A_page_past_the_end_is_empty_and_quotes_nothing()
    {
        await using var service = new Service();
        await service.ImportAsync(Service.Orders(5));

        var page = await service.GetAsync<OrderPage>($"/orders?page={int.MaxValue}&size=100");
        Assert.Equal((5, 0, 0), (page.Total, page.Items.Count, service.Quoted.Count));
    }

    [Fact]
    public async Task Shipping_is_the_cheapest_set_of_cartons()
    {
        await using var service = new Service();
        await service.ImportAsync(Service.Header + "1,A,TEA,1,1\n2,A,TEA,2,1\n3,A,TEA,21,1\n4,A,TEA,45,1\n");

        var page = await service.GetAsync<OrderPage>("/orders");
        Assert.Equal([2.90m, 5.40m, 14.65m, 24.10m], page.Items.Select(item => item.Shipping));
    }

    [Fact]
    public async Task A_customer_is_a_value_and_never_SQL()
    {
        const string Name = "x' or '1'='1";
        await using var service = new Service();
        await service.ImportAsync(Service.Orders(5) + $"6,{Name},MUG,1,1\n");

        var page = await service.GetAsync<OrderPage>($"/orders?customer={Uri.EscapeDataString(Name)}");
        Assert.Equal(Name, Assert.Single(page.Items).Order.Customer);
    }

    [Fact]
    public async Task A_bad_argument_gets_a_400_that_names_it()
    {
        await using var service = new Service();
        string[] queries = ["page=0", "page=-1", "page=x", "page=99999999999", "size=0", "size=101", "size=1.5", "size="];

        await Assert.AllAsync(queries, async query => Assert.Contains(
            query.Split('=')[0], await Service.RefusalAsync(service.Client.GetAsync($"/orders?{query}"))));
    }

    [Fact]
    public async Task The_report_joins_orders_to_categories()
    {
        await using var service = new Service();
        Assert.Empty(await service.GetAsync<Sales[]>("/report"));
        await service.ImportAsync(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "orders.csv")));

        Assert.Equal(
            [new("Drinks", 3, 117, 493.70m, 385.00m), new Sales("Crockery", 3, 38, 313.20m, 217.50m)],
            await service.GetAsync<Sales[]>("/report"));
        Assert.Equal(
            [new("Drinks", 2, 17, 108.70m, 59.50m), new Sales("Crockery", 1, 6, 47.70m, 47.70m)],
            await service.GetAsync<Sales[]>("/report?customer=Café Nord"));
    }

    [Fact]
    public async Task Money_is_exact_beyond_the_digits_of_a_double()
    {
        await using var service = new Service();
        var large = Enumerable.Range(4, 100).Select(id => $"{id},A,TEA,9999,999999999.99\n");
        await service.ImportAsync(Service.Orders(3) + string.Concat(large) + "104,A,TEA,1,0.29\n");

        Assert.Equal(999_899_999_990_001.59m, Assert.Single(await service.GetAsync<Sales[]>("/report")).Revenue);
    }
}
