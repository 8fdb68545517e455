namespace Streams.Tests.Analyzers;

/// <summary>The rest of the user's program, in a file of its own.</summary>
internal static class Surroundings
{
    public static string Code { get; } = """
        global using System;
        global using System.Collections.Generic;
        global using System.Data;
        global using System.Data.Common;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Streams;

        record Order(int Id, string City, DateTime? Shipped, string? Note) { public bool Done { get; set; } }
        record Page(IStream<int> Items);
        class Report { public IEnumerable<int>? Items { get; set; } }

        class CsvReader : IDisposable
        {
            public bool Read() => false;
            public int Field(int index) => index;
            public void Dispose() { }
        }

        class Db : IDisposable
        {
            public int Load(int id) => id;
            public List<int> Ids() => [];
            public void Dispose() { }
        }

        class Surroundings
        {
            protected IStream<int> numbers = [];
            protected IStream<int?> gaps = [];
            protected IStream<Order> orders = [];
            protected IStream<int> field = [];
            protected List<int> list = [];
            protected HashSet<int> set = [];
            protected int count;
            protected bool flag;
            protected CsvReader csv = new();

            protected static IEnumerable<CsvReader> Rows() => [];
            protected static IEnumerable<T> Many<T>() => [];
            protected static IStream<CsvReader> RowStream() => [];
            protected static int Id(CsvReader row) => 0;
            protected static int Save(int x) => x;
            protected static Task SaveAsync(int x) => Task.CompletedTask;
            protected static async void Fire(int x) => await Task.Yield();
            protected static object Ok(object value) => value;
            protected static void Throws(Action action) { }
        }
        """;
}
