using System.Data.Common;

namespace Streams;

public static partial class Source
{
    /// <summary>
    /// The rows of a command, whose connection must be open. They are borrowed, so <c>Map</c> each to what you need. Each traversal
    /// runs the command again, and closes its reader.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// using var db = new Microsoft.Data.Sqlite.SqliteConnection("Data Source=:memory:");
    /// db.Open();
    /// using var command = new Microsoft.Data.Sqlite.SqliteCommand("select 1 union all select 2", db);
    /// Source.Rows(command).Map(row => row.GetInt32(0)).Reverse() // [2, 1]
    /// </code></example>
    public static IStream<DbDataReader> Rows(DbCommand command)
    {
        ArgumentNullException.ThrowIfNull(command);
        return new SequenceNode<DbDataReader>(Read(command), Extent.Finite);

        static IEnumerable<DbDataReader> Read(DbCommand command)
        {
            using var reader = command.ExecuteReader();
            while (reader.Read())
            {
                yield return reader;
            }
        }
    }
}
