using Microsoft.CodeAnalysis;
using MoreLinq;
using Streams.Linq;

namespace Streams.Tests.Queries;

/// <summary>Which method a call on a stream reaches.</summary>
public class BindingTests
{
    private const string Released = "using System.Linq; using MoreLinq; using Streams;", All = Released + " using Streams.Linq;";

    private static readonly Call[] Linq = [.. Calls.Of(typeof(Enumerable), All).Where(call => call.Written.Name != nameof(Enumerable.AsEnumerable))];

    [Fact]
    public void Every_overload_of_LINQ_binds_to_ours()
    {
        Assert.True(Linq.Length > 200, $"{Linq.Length}");
        Assert.DoesNotContain(Linq, call => !call.IsOurs);
    }

    [Fact]
    public void It_gives_a_stream_if_it_gave_a_sequence()
    {
        var sequences = Linq.Where(call => call.Written.ReturnType.Name is "IEnumerable" or "IOrderedEnumerable").ToArray();
        Assert.True(sequences.Length > 70, $"{sequences.Length}");
        Assert.All(sequences, call => Assert.Contains(Supertypes(call.Bound.ReturnType), type => type.Name == "IStream"));
    }

    [Fact]
    public void A_new_overload_gives_the_type_that_LINQ_does_or_a_subtype() => Assert.All(
        Linq.Where(IsNew), call => Assert.Contains(Supertypes(call.Bound.ReturnType), type => SameType(type, call.Written.ReturnType)));

    [Fact]
    public void A_new_overload_has_the_argument_names_of_its_library() => Assert.All([typeof(Enumerable), typeof(MoreEnumerable)], library =>
    {
        var calls = Calls.Of(library, All).Zip(Calls.Of(library, All, namesArguments: true)).Where(call => IsNew(call.First)).ToArray();
        Assert.NotEmpty(calls);
        Assert.DoesNotContain(calls, call => call.First.ToString() != call.Second.ToString());
    });

    [Fact]
    public void No_call_of_MoreLINQ_is_ambiguous() => Assert.DoesNotContain(Calls.Of(typeof(MoreEnumerable), All), call => call.Bound is null);

    [Theory]
    [InlineData(typeof(StreamExtensions))]
    [InlineData(typeof(StreamLinq))]
    public void Each_of_ours_can_be_reached_with_everything_imported(Type ours) =>
        Assert.DoesNotContain(Calls.Of(ours, All), call => call.Bound is null || Call.Id(call.Bound.ReducedFrom) != Call.Id(call.Written));

    /// <summary>The file lists the calls that reached 1.0.0, or did not compile with it. All others reached the library that they were written for.</summary>
    [Fact]
    public void Without_the_new_namespace_every_call_binds_as_it_did_in_1_0()
    {
        var calls = Calls.Of(typeof(Enumerable), Released).Concat(Calls.Of(typeof(MoreEnumerable), Released))
            .Where(call => call.Written.Parameters[0].Type.Name != "IOrderedEnumerable");
        Assert.Equal(
            File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Binding", "captured-by-1.0.txt")),
            calls.Where(call => call.IsOurs || call.Bound is null).Select(call => call.ToString()).Order(StringComparer.Ordinal));
    }

    private static bool IsNew(Call call) => call.Bound?.ContainingType.Name == nameof(StreamLinq);

    private static bool SameType(ITypeSymbol first, ITypeSymbol second) => SymbolEqualityComparer.Default.Equals(first, second);

    private static IEnumerable<ITypeSymbol> Supertypes(ITypeSymbol type) => [type, .. type.AllInterfaces];
}
