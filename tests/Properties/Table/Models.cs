namespace Streams.Tests.Table;

/// <summary>The vocabulary of the rows: sample functions, and lazy list operations that owe nothing to the library.</summary>
internal static class Models
{
    public static bool Even(int x) => x % 2 == 0;

    public static bool Small(int x) => x < 6;

    public static int Grow(int x) => ((3 * x) + 1) % 101;

    /// <summary>Folds two numbers into one, in a way that shows their order.</summary>
    public static int Mix(int a, int b) => ((31 * a) + b) % 1009;

    public static int Mix((int, int) pair) => Mix(pair.Item1, pair.Item2);

    public static int Digest(IEnumerable<int> values) => values.Aggregate(7, Mix);

    public static int Digest(string text) => Digest(text.Select(c => (int)c));

    public static int Bit(bool flag) => flag ? 1 : 0;

    public static Lazy<int> Cell(int value) => new(value);

    public static Lazy<int> Bottom() => new(() => throw new UndefinedElementException());

    public static Lazy<int> Then(this Lazy<int> cell, Func<int, int> f) => new(() => f(cell.Value));

    public static Lazy<int> Mixed(Lazy<int> a, Lazy<int> b) => new(() => Mix(a.Value, b.Value));

    public static IEnumerable<Lazy<int>> Mapped(this IEnumerable<Lazy<int>> cells, Func<int, int> f) => cells.Select(cell => cell.Then(f));

    /// <summary>Forces each element as it is passed.</summary>
    public static IEnumerable<int> Values(this IEnumerable<Lazy<int>> cells) => cells.Select(cell => cell.Value).Hidden();

    public static IEnumerable<Lazy<int>> Cells(this IEnumerable<int> values) => values.Select(Cell).Hidden();

    /// <summary>Keeps LINQ from taking shortcuts through a sequence.</summary>
    public static IEnumerable<T> Hidden<T>(this IEnumerable<T> items) => Later(() => items);

    public static IEnumerable<T> Later<T>(Func<IEnumerable<T>> items)
    {
        foreach (var item in items())
        {
            yield return item;
        }
    }

    /// <summary>A sequence that reads another once, on demand, however often it is enumerated.</summary>
    public static IEnumerable<T> Cached<T>(this IEnumerable<T> items)
    {
        var (seen, source, failure) = (new List<T>(), new Lazy<IEnumerator<T>>(items.GetEnumerator), default(Exception));
        return Read();

        bool Move()
        {
            var found = false;
            return (failure ??= Record.Exception(() => found = source.Value.MoveNext())) is null ? found : throw failure;
        }

        IEnumerable<T> Read()
        {
            for (var i = 0; i < seen.Count || Move(); i++)
            {
                if (i == seen.Count)
                {
                    seen.Add(source.Value.Current);
                }

                yield return seen[i];
            }
        }
    }

    /// <summary>Applies a function to the head and the unread rest.</summary>
    public static IEnumerable<Lazy<int>> Match(
        this IEnumerable<Lazy<int>> cells, Func<Lazy<int>, IEnumerable<Lazy<int>>, IEnumerable<Lazy<int>>> cons, Func<IEnumerable<Lazy<int>>> empty) =>
        Later(() => cells.Cached() is var all && all.FirstOrDefault() is { } head ? cons(head, all.Skip(1)) : empty());

    public static IEnumerable<Lazy<int>> Refused() => throw new EmptySourceException();

    public static List<int> NonEmpty(this IEnumerable<Lazy<int>> cells) => cells.Values().ToList() is [_, ..] all ? all : throw new EmptySourceException();

    /// <summary>Moves the refusal of an empty stream from the call, where it may come, to the traversal.</summary>
    public static IStream<int> RefusingLate(Func<IStream<int>> build)
    {
        try
        {
            return build();
        }
        catch (EmptySourceException)
        {
            return Source.Defer<int>(() => throw new EmptySourceException());
        }
    }

    /// <summary>Lays out groups one after another, each followed by -1, forcing no element.</summary>
    public static IStream<int> Laid(this IStream<IStream<int>> groups) => groups.FlatMap(group => group.Append(-1));

    public static IEnumerable<Lazy<int>> Laid(this IEnumerable<IEnumerable<Lazy<int>>> groups) => groups.SelectMany(group => group.Append(Cell(-1)));
}
