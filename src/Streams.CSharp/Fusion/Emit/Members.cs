using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Streams;

[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Trimming)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Trimming)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Trimming)]
internal static class Members
{
    public const string Trimming = "A member that was trimmed away fails the compilation, and the pipeline stays in the first tier.";

    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.DeclaredOnly;

    /// <summary>The most derived public method of that name, or the getter of such a property.</summary>
    public static MethodInfo Find(Type type, string name, int? parameters = null)
    {
        for (var owner = type; owner is not null; owner = owner.BaseType)
        {
            MemberInfo[] named = [.. owner.GetMember(name, MemberTypes.Method, Own), .. owner.GetMember($"get_{name}", MemberTypes.Method, Own)];
            foreach (var member in named)
            {
                if (member is MethodInfo method && (parameters is null || method.GetParameters().Length == parameters))
                {
                    return method;
                }
            }
        }

        throw new MissingMethodException(type.Name, name);
    }

    /// <summary>A class or its base class with the given generic definition, if any.</summary>
    public static Type? Base(Type? type, Type definition)
    {
        while (type is not null && !(type.IsGenericType && type.GetGenericTypeDefinition() == definition))
        {
            type = type.BaseType;
        }

        return type;
    }

    public static ConstructorInfo[] Constructors(Type type) => type.GetConstructors();

    public static MethodInfo[] Declared(Type type) => type.GetMethods(Own);

    public static FieldInfo Field(Type type, string name) => type.GetField(name, Own)!;

    public static ConstructorInfo Constructor(Type type, params Type[] parameters) => type.GetConstructor(parameters)!;

    public static object Create(Type type) => Activator.CreateInstance(type)!;
}
