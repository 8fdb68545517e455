using System.Data.Common;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class Source
{
    /// <summary><c>Rows</c>, read asynchronously. The traversal's token reaches the command and each read.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// using var db = new Microsoft.Data.Sqlite.SqliteConnection("Data Source=:memory:");
    /// db.Open();
    /// using var command = new Microsoft.Data.Sqlite.SqliteCommand("select 1 union all select 2", db);
    /// await Source.RowsAsync(command).Map(row => row.GetInt32(0)).LastAsync() // 2
    /// </code></example>
    public static IAsyncStream<DbDataReader> RowsAsync(DbCommand command)
    {
        ArgumentNullException.ThrowIfNull(command);
        return ReadAsync(command, default).AsAsyncStream();

        static async IAsyncEnumerable<DbDataReader> ReadAsync(DbCommand command, [EnumeratorCancellation] CancellationToken token)
        {
            var reader = await command.ExecuteReaderAsync(token).ConfigureAwait(false);
            await using (reader.ConfigureAwait(false))
            {
                while (await reader.ReadAsync(token).ConfigureAwait(false))
                {
                    yield return reader;
                }
            }
        }
    }
}
