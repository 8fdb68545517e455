using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Configuration;
using Streams;

namespace OrderService.Tests;

public class ImportTests
{
    private const string Header = Service.Header;

    [Fact]
    public async Task Files_as_people_and_spreadsheets_save_them_give_the_same_order()
    {
        (string Csv, Encoding Encoding)[] files =
        [
            (Header + "#,Café Nord,TEA,2,4.50", new UTF8Encoding(false)),
            (Header + "#,Café\u00A0Nord,TEA,2,4.5\n", Encoding.UTF8),
            ("id\tcustomer\tsku\tquantity\tprice\r\n#\tCafé Nord\tTEA\t2\t4.50\r\n", Encoding.Unicode),
            ("id;customer;sku;quantity;price\r#;Café Nord;TEA;2;4,50\r", Encoding.BigEndianUnicode),
            ("\n Price , Note, SKU, ID, Customer, Quantity\n,,,,,\n \"4.50\",, tea, #, Café Nord ,2\n\n", Encoding.UTF8),
        ];
        await using var service = new Service();

        foreach (var (index, (csv, encoding)) in files.Index())
        {
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(csv.Replace("#", $"{index + 1}"))];
            using var response = await service.PostAsync(bytes);
            Assert.Equal("""{"imported":1}""", await response.Content.ReadAsStringAsync());
        }

        Assert.Equal(
            Enumerable.Range(1, files.Length).Select(id => new Order(id, "Café Nord", "TEA", 2, 4.50m)),
            (await service.GetAsync<OrderPage>("/orders")).Items.Select(item => item.Order));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public async Task A_bad_row_gets_a_400_with_its_physical_line_and_nothing_is_imported(string lineEnd)
    {
        const string SixLines = Header + "1,\"Three\n\nlines\",TEA,1,1\n\n2,A,TEA,1,1\n";
        (string Row, string Problem)[] cases =
        [
            ("x,A,TEA,1,1", "id 'x'"),
            ("1,A,TEA,1,1", "id 1 is taken"),
            ("3, ,TEA,1,1", "customer is empty"),
            ("3,A,JAM,1,1", "sku must be one of COFFEE, MUG, POT, TEA"),
            ("3,A,TEA,0,1", "quantity '0'"),
            ("3,\"Two\nlines\",TEA,10001,1", "quantity '10001'"),
            ("3,A,TEA,1.000,1", "quantity '1.000'"),
            ("3,A,TEA,1,1.234", "price '1.234'"),
            ("3,A,TEA,1,\"1,234\"", "price '1,234'"),
            ("3,A,TEA,1,-1", "price '-1'"),
            ("3,A,TEA,1,4,50", "the header has 5 fields, and this row has 6"),
            ("3,A,TEA,1", "the header has 5 fields, and this row has 4"),
            ("3,\"A,TEA,1,1", "a quote"),
            ("3,A\"B,TEA,1,1", "a quote"),
        ];
        await using var service = new Service();

        await Assert.AllAsync(cases, async bad =>
        {
            var csv = $"{SixLines}{bad.Row}\n4,A,TEA,1,1\n".ReplaceLineEndings(lineEnd);
            Assert.StartsWith($"Line 7: {bad.Problem}", await Service.RefusalAsync(service.PostAsync(csv)));
        });
        Assert.Equal(0, await service.TotalAsync());
    }

    [Fact]
    public async Task Lines_are_counted_through_a_long_file_and_earlier_imports_stay()
    {
        await using var service = new Service();
        await service.ImportAsync(Header + "5000,A,TEA,1,1\n");
        var rows = Enumerable.Range(1, 5000).Select(id => $"{id},\"A\r\n{new string('b', id % 7)}\",TEA,1,1\r\n");

        var refusal = await Service.RefusalAsync(service.PostAsync(Header + string.Concat(rows)));
        Assert.StartsWith("Line 10000: id 5000 is taken", refusal);
        Assert.Equal(1, await service.TotalAsync());
    }

    [Fact]
    public async Task A_file_that_cannot_be_read_gets_a_400_with_the_cause()
    {
        (byte[] File, string Problem)[] cases =
        [
            ([], "Line 1: the file is empty"),
            (Encoding.UTF8.GetBytes("Orders for May\n" + Header), "Line 1: the header has no column id"),
            (Encoding.UTF8.GetBytes("\nid,customer,sku,price\n"), "Line 2: the header has no column quantity"),
            (Encoding.UTF8.GetBytes("Price," + Header), "Line 1: the header names price more than once"),
            (Encoding.Latin1.GetBytes(Header + "1,A,TEA,1,1\n2,Café,TEA,1,1"), "Line 3: this is not UTF-8"),
            (Encoding.Unicode.GetBytes(Header), "Line 1: this is not UTF-8"),
        ];
        await using var service = new Service();

        await Assert.AllAsync(cases, async bad =>
            Assert.StartsWith(bad.Problem, await Service.RefusalAsync(service.PostAsync(bad.File))));
        Assert.Equal(0, await service.TotalAsync());
    }

    [Fact]
    public async Task An_upload_that_is_cut_off_imports_nothing_and_blocks_nobody()
    {
        const string Target = "/orders?cut";
        var csv = Service.Orders(1000);
        await using var service = new Service();

        using (var client = new TcpClient())
        {
            await client.ConnectAsync(IPAddress.Loopback, service.Client.BaseAddress!.Port);
            var head = $"POST {Target} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: {csv.Length + 1}\r\n\r\n";
            await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(head + csv));
            await service.Started.WaitAsync(Target);
            await service.ImportAsync(Header + "2000,A,TEA,1,1\n");
        }

        await service.Ended.WaitAsync(Target);
        Assert.Equal(1, await service.TotalAsync());
    }

    // Over HTTP, a client cannot choose the row at which it goes.
    [Fact]
    public void An_import_that_is_cancelled_between_rows_is_rolled_back()
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("Database", ":memory:")]).Build();
        using var store = new Store(settings);
        using var aborted = new CancellationTokenSource();
        store.CreateTables();
        var inserted = 0L;
        var rows = OrderCsv.Read(Service.Orders(10)).Peek(row =>
        {
            if (row.Order.Id == 5)
            {
                inserted = store.Orders(null).Size();
                aborted.Cancel();
            }
        });

        Assert.Throws<OperationCanceledException>(() => store.AddAll(rows.WithCancellation(aborted.Token)));
        Assert.Equal((4, 0), (inserted, store.Orders(null).Size()));
    }
}
