using System.Linq.Expressions;
using System.Reflection;

namespace Streams.Tests.Table;

public class NullArguments
{
    [Fact]
    public void A_null_argument_fails_at_the_call_and_is_named()
    {
        var cases =
            from type in typeof(Source).Assembly.GetExportedTypes()
            where type is { IsAbstract: true, IsSealed: true, IsNested: false }
            from declared in type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
            from parameter in declared.GetParameters()
            where parameter.ParameterType is { IsValueType: false, IsGenericParameter: false, IsByRef: false }
            where new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.NotNull
            select (Method: Close(declared), parameter.Position, parameter.Name);

        Assert.True(cases.Count() > 200);
        Assert.All(cases, test =>
        {
            var arguments = test.Method.GetParameters().Select(p => p.Position == test.Position ? null : Sample(p)).ToArray();
            var error = Assert.Throws<ArgumentNullException>(() => test.Method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
            Assert.Equal(test.Name, error.ParamName);
        });
    }

    private static MethodInfo Close(MethodInfo method) => !method.IsGenericMethod ? method : method.MakeGenericMethod(
    [
        .. method.GetGenericArguments().Select(parameter =>
            parameter.GetGenericParameterConstraints().Contains(typeof(IDisposable)) ? typeof(StringReader)
            : parameter.GetGenericParameterConstraints().Contains(typeof(Exception)) ? typeof(IOException)
            : parameter.GenericParameterAttributes.HasFlag(GenericParameterAttributes.ReferenceTypeConstraint) ? typeof(string)
            : typeof(int)),
    ]);

    private static object Sample(ParameterInfo parameter) => parameter.IsOptional ? Type.Missing : parameter.IsOut ? null : Sample(parameter.ParameterType);

    /// <summary>A valid argument: one of each collection, and a function that must not be called.</summary>
    private static object Sample(Type type)
    {
        if (type.IsValueType)
        {
            return type.IsPrimitive ? Convert.ChangeType(1, type, null) : type == typeof(TimeSpan) ? TimeSpan.FromSeconds(1) : Activator.CreateInstance(type);
        }

        if (type.IsAssignableTo(typeof(Delegate)))
        {
            var invoke = type.GetMethod("Invoke");
            var body = Expression.Throw(Expression.Constant(new InvalidOperationException("A function ran.")), invoke.ReturnType);
            return Expression.Lambda(type, body, invoke.GetParameters().Select(p => Expression.Parameter(p.ParameterType))).Compile(preferInterpretation: true);
        }

        if (type.IsArray)
        {
            var array = Array.CreateInstance(type.GetElementType(), 1);
            array.SetValue(Sample(type.GetElementType()), 0);
            return array;
        }

        return Samples().FirstOrDefault(type.IsInstanceOfType) ?? (type.IsInterface
            ? typeof(Source).GetMethod(nameof(Source.Of)).MakeGenericMethod(type.GenericTypeArguments).Invoke(null, [Sample(type.GenericTypeArguments[0].MakeArrayType())])
            : Activator.CreateInstance(type));
    }

    private static object[] Samples() =>
    [
        "text",
        new Microsoft.Data.Sqlite.SqliteCommand(),
        TextWriter.Null,
        TextReader.Null,
        Stream.Null,
        Source.Of(1).Sort(),
        Source.Of(1).AsSorted(),
        Linq.StreamLinq.Order(Source.Of(1)),
        Source.Of(1).AsAsyncStream(),
        new SortCodec<int>((writer, x) => writer.Write(x), reader => reader.ReadInt32()),
        Reductions.Sum<int>(),
        Activator.CreateInstance(typeof(Reducer<int>), nonPublic: true),
        new Processor<int, int>("same", s => s),
    ];
}
