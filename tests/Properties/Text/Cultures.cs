using System.Globalization;

namespace Streams.Tests.Text;

public class Cultures
{
    private static readonly object[] Values =
    [
        -1.5, -2L, 1.5m, new DateTime(2020, 1, 2, 3, 4, 5), (1.5, -2), Tuple.Create(1.5), KeyValuePair.Create(-1, 2.5), new Point(1.5), new { X = 1.5 },
        Maybe.Some((1.5, 2.5)), Thunk.Of(new Point(-1.5)), new System.Numerics.Complex(1.5, -2), new System.Numerics.Vector2(1.5f), Source.Of(new Point(0.5)),
    ];

    private static readonly Func<object, string>[] Writers =
    [
        value => Source.One(value).JoinStrings(";"),
        value => Source.One(value).PrintString(),
        value => Maybe.Some(value).ToString(),
        value => Thunk.Of(value).ToString(),
        value => Record.Exception(() => Source.Of(value, value).AsSorted(Comparer<object>.Create((_, _) => 1)).Size())?.Message
            + Record.Exception(() => Source.Of(value, value).AsSorted(Comparer<object>.Create((_, _) => -1)).Size())?.Message,
        value =>
        {
            using var writer = new StringWriter();
            Source.One(value).PrintLine(writer);
            return writer.ToString();
        },
    ];

    [Fact]
    public void Text_is_the_same_in_every_culture()
    {
        // Made by hand, so that the test does not depend on the cultures that are installed.
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) = (",", ".", "~");
        odd.DateTimeFormat.ShortDatePattern = "dd.MM.yy";

        Assert.Equal("(1.5, 2.5)", In(odd, () => Source.Of((1.5, 2.5)).JoinStrings(";")));
        Assert.All(Writers, write => Assert.All(Values, value =>
            Assert.Equal(In(CultureInfo.InvariantCulture, () => write(value)), In(odd, () => write(value)))));
    }

    [Fact]
    public void A_function_still_runs_in_the_callers_culture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        Assert.Equal("(1,5, 1.5);(2,5, 2.5)", In(odd, () => Source.Of(1.5, 2.5).Map(x => ($"{x}", x)).JoinStrings(";")));
    }

    private static string In(CultureInfo culture, Func<string> write)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return write();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private sealed record Point(double X);
}
