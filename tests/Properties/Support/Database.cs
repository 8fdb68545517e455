using Microsoft.Data.Sqlite;

namespace Streams.Tests;

/// <summary>A SQLite database in memory, and a command whose rows are some numbers.</summary>
internal sealed class Database : IDisposable
{
    private readonly SqliteConnection connection = new("Data Source=:memory:");

    public Database(params int[] numbers)
    {
        connection.Open();
        Command = new("select value from json_each($numbers)", connection);
        Command.Parameters.AddWithValue("$numbers", System.Text.Json.JsonSerializer.Serialize(numbers));
    }

    public SqliteCommand Command { get; }

    /// <summary>The one reader, again and again.</summary>
    public IEnumerable<SqliteDataReader> Rows()
    {
        using var reader = Command.ExecuteReader();
        while (reader.Read())
        {
            yield return reader;
        }
    }

    public void Dispose()
    {
        Command.Dispose();
        connection.Dispose();
    }
}
