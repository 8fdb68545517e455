using System.Collections;
using System.Globalization;

namespace Everyday;

/// <summary>One query in one library.</summary>
/// <param name="Repeat">Runs it a number of times.</param>
/// <param name="Answer">Runs it once, and gives its whole result as text.</param>
internal sealed record Query(Action<int> Repeat, Func<string> Answer)
{
    public static Query Of<T>(Func<T> run) => new(
        times =>
        {
            for (var i = 0; i < times; i++)
            {
                run();
            }
        },
        () => Text(run()));

    private static string Text(object? result) => result is IEnumerable items and not string
        ? string.Join(",", items.Cast<object>().Select(Text))
        : Convert.ToString(result, CultureInfo.InvariantCulture) ?? "";
}

/// <summary>The same query over the same data in Streams, LINQ and ZLinq.</summary>
internal sealed record Row(string Name, Query Streams, Query Linq, Query ZLinq)
{
    public int Size { get; init; }

    /// <summary>Whether it is a whole sort by a numeric or string key, which has a target of its own.</summary>
    public bool IsFullSort { get; init; }

    public Query[] Queries => [Streams, Linq, ZLinq];

    public static Row Of<T1, T2, T3>(string name, Func<T1> streams, Func<T2> linq, Func<T3> zlinq) =>
        new(name, Query.Of(streams), Query.Of(linq), Query.Of(zlinq));

    public void CheckAnswers()
    {
        if (Queries.Select(query => query.Answer()).Distinct().Count() != 1)
        {
            throw new InvalidOperationException($"The libraries disagree on \"{Name}\" at {Size} elements.");
        }
    }
}
