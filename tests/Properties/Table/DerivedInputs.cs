using System.Linq.Expressions;
using System.Reflection;

namespace Streams.Tests.Table;

/// <summary>Every operator that takes a sequence, or a function that gives one, is given a stream of a derived type.</summary>
public class DerivedInputs
{
    [Fact]
    public void A_stream_of_a_derived_type_keeps_its_laziness_and_extent()
    {
        var operators = (
            from type in new[] { typeof(StreamExtensions), typeof(Source), typeof(Linq.StreamLinq) }
            from declared in type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
            where declared.IsGenericMethod && declared.GetGenericArguments().All(parameter => parameter.GetGenericParameterConstraints() is [])
            where declared.GetGenericArguments().All(parameter => !parameter.GenericParameterAttributes.HasFlag(GenericParameterAttributes.NotNullableValueTypeConstraint))
            let method = declared.MakeGenericMethod([.. declared.GetGenericArguments().Select(_ => typeof(object))])
            where method.GetParameters().Any(parameter => Brings(parameter.ParameterType))
            select method).ToArray();

        Assert.True(operators.Length > 30, $"{operators.Length}");
        Assert.All(operators, method => Assert.Equal($"{method}: {Run(method, s => s.Cast<object>())}", $"{method}: {Run(method, s => s)}"));
    }

    private static bool Brings(Type type) =>
        type == typeof(IEnumerable<object>) || (type.IsArray && Brings(type.GetElementType()))
        || (type.IsAssignableTo(typeof(Delegate)) && Brings(type.GetMethod("Invoke").ReturnType));

    private static string Run(MethodInfo method, Func<IStream<string>, IEnumerable<object>> pass)
    {
        var (forced, outcome) = (0, "");
        var input = pass(Source.Of("a", "b").Map(x => x + forced++));
        var error = Record.Exception(() =>
        {
            var result = method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [.. method.GetParameters().Select(p => Sample(p.ParameterType))], null);
            outcome = result is IStream stream ? $"{stream} {stream.Cast<object>().Take(9).Size()}" : $"{result}";
        });
        return $"{outcome} {error?.GetType()}, {forced} forced";

        object Sample(Type type) =>
            type == typeof(IEnumerable<object>) ? input
            : type == typeof(IEnumerable<object>[]) ? new[] { input }
            : type == typeof(IStream<object>) ? Source.Of<object>("a0", "x")
            : type == typeof(object) ? "x"
            : type.IsPrimitive ? Convert.ChangeType(1, type, null)
            : type.IsAssignableTo(typeof(Delegate)) && type.GetMethod("Invoke") is var invoke && invoke.ReturnType != typeof(void)
                ? Expression.Lambda(
                    type,
                    Sample(invoke.ReturnType) is { } value ? Expression.Constant(value, invoke.ReturnType) : Expression.Default(invoke.ReturnType),
                    invoke.GetParameters().Select(p => Expression.Parameter(p.ParameterType))).Compile(preferInterpretation: true)
                : null;
    }

    [Fact]
    public void An_undefined_element_of_a_derived_stream_can_be_counted() =>
        Assert.Equal(2, Source.Of<object>(1).Concat(Source.Undefined<string>()).Size());

    [Fact]
    public void An_endless_derived_stream_is_refused() =>
        Assert.Throws<EndlessStreamException>(() => Source.Of<object>(1).Concat(Source.Repeat("x")).Size());
}
