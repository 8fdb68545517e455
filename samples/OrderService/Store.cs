using System.Data.Common;
using Microsoft.Data.Sqlite;
using Streams;

namespace OrderService;

/// <summary>One request's connection. It stays open until the response ends, so an endpoint may return a stream.</summary>
public sealed class Store : IDisposable
{
    private readonly SqliteConnection connection;

    public Store(IConfiguration settings)
    {
        connection = new(new SqliteConnectionStringBuilder { DataSource = settings["Database"] }.ToString());
        connection.Open();
    }

    public void CreateTables()
    {
        // With a write-ahead log, a slow reader does not hold up an import. SQLite has no decimals, hence cents.
        using var command = Command("""
            pragma journal_mode = wal;
            create table if not exists products (sku text primary key, category text not null) strict;
            create table if not exists orders (
                id integer primary key,
                customer text not null,
                sku text not null references products,
                quantity integer not null,
                cents integer not null) strict;
            insert or ignore into products
            values ('TEA', 'Drinks'), ('COFFEE', 'Drinks'), ('MUG', 'Crockery'), ('POT', 'Crockery');
            """);
        command.ExecuteNonQuery();
    }

    /// <summary>Until this is disposed, every traversal sees the same rows.</summary>
    public IDisposable Snapshot() => connection.BeginTransaction(deferred: true);

    public IStream<Product> Products() =>
        Query("select sku, category from products order by sku", row => new Product(row.GetString(0), row.GetString(1)));

    public IStream<Order> Orders(string? customer) => Query(
        """
        select id, customer, sku, quantity, cents from orders
        where $customer is null or customer = $customer
        order by id
        """,
        row => new Order(row.GetInt64(0), row.GetString(1), row.GetString(2), row.GetInt32(3), row.GetInt64(4) * 0.01m),
        ("$customer", customer));

    /// <summary>Adds the orders in one transaction, which any exception rolls back, and gives their number.</summary>
    public long AddAll(IStream<(int Line, Order Order)> rows)
    {
        using var transaction = connection.BeginTransaction();
        var skus = Products().Map(product => product.Sku).ToList();
        var added = 0L;
        foreach (var (line, order) in rows)
        {
            if (!skus.Contains(order.Sku))
            {
                throw new BadRowException(line, $"sku must be one of {string.Join(", ", skus)}.");
            }

            if (!TryInsert(order))
            {
                throw new BadRowException(line, $"id {order.Id} is taken, in this file or by an earlier import.");
            }

            added++;
        }

        transaction.Commit();
        return added;
    }

    public void Dispose() => connection.Dispose();

    private bool TryInsert(Order order)
    {
        using var insert = Command(
            "insert into orders values ($id, $customer, $sku, $quantity, $cents) on conflict (id) do nothing",
            ("$id", order.Id),
            ("$customer", order.Customer),
            ("$sku", order.Sku),
            ("$quantity", order.Quantity),
            ("$cents", (long)(order.Price * 100)));
        return insert.ExecuteNonQuery() == 1;
    }

    // Each traversal makes its own command, and disposes it.
    private IStream<T> Query<T>(string sql, Func<DbDataReader, T> read, params (string, object?)[] parameters) =>
        Source.Using(() => Command(sql, parameters), command => Source.Rows(command).Map(read));

    private SqliteCommand Command(string sql, params (string Name, object? Value)[] parameters)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        foreach (var (name, value) in parameters)
        {
            command.Parameters.AddWithValue(name, value ?? DBNull.Value);
        }

        return command;
    }
}
