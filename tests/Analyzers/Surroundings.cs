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
        """ + StandIn("Streams.Linq.StreamLinq", """
        namespace Streams.Linq
        {
            static class StreamLinq
            {
                public static IStream<T> OrderBy<T, K>(this IStream<T> source, Func<T, K> key) => source;
                public static IStream<T> SkipLast<T>(this IStream<T> source, int count) => source;
                public static IStream<R> Select<T, R>(this IStream<T> source, Func<T, int, R> selector) => [];
                public static IStream<R> GroupJoin<T, U, K, R>(
                    this IStream<T> outer, IEnumerable<U> inner, Func<T, K> left, Func<U, K> right, Func<T, IEnumerable<U>, R> result) => [];
                public static T? FirstOrDefault<T>(this IStream<T> source) => default;
                public static T? LastOrDefault<T>(this IStream<T> source) => default;
                public static T Last<T>(this IStream<T> source, Func<T, bool> predicate) => default!;
                public static bool Any<T>(this IStream<T> source) => false;
                public static bool AtLeast<T>(this IStream<T> source, int count) => false;
                public static T? MinBy<T, K>(this IStream<T> source, Func<T, K> key, IComparer<K>? comparer = null) => default;
            }
        }
        """) + StandIn("Streams.StreamExtensions.Borrowed", """
        namespace Streams
        {
            static class Borrowing { public static IStream<T> Borrowed<T>(this IStream<T> source) => source; }
        }
        """) + StandIn("Streams.IAsyncStream`1", """
        namespace Streams
        {
            interface IAsyncStream<T> : IAsyncEnumerable<T>;

            static class Asynchrony
            {
                public static IAsyncStream<T> AsAsyncStream<T>(this IEnumerable<T> source) => null!;
                public static IAsyncStream<R> MapAsync<T, R>(this IAsyncStream<T> source, Func<T, Task<R>> selector) => null!;
                public static IAsyncStream<T> Peek<T>(this IAsyncStream<T> source, Action<T> action) => source;
                public static Task<long> SizeAsync<T>(this IAsyncStream<T> source) => null!;
                public static Task ForEachAsync<T>(this IAsyncStream<T> source, Func<T, Task> action) => null!;
            }
        }
        """);

    /// <summary>Declarations for a type or method that the library under test may lack.</summary>
    private static string StandIn(string name, string code) =>
        typeof(Source).Assembly.GetType(name) is null && typeof(StreamExtensions).GetMember(name.Split('.')[^1]).Length == 0 ? code : "";
}
