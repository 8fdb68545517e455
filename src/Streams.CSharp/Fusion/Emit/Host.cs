using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The dynamic assembly that compiled classes go into. Unlike a <see cref="DynamicMethod"/> or a collectible assembly, it gets the
/// runtime's profile-guided optimisation, and each shape has a profile to itself.
/// </summary>
[RequiresDynamicCode("Emits IL.")]
internal static class Host
{
    private const string Name = "Streams.Compiled";

    // A module refers to an assembly by its name, and two load contexts may each have one of the same name.
    private static readonly Dictionary<string, Assembly> Known = [];
    private static AssemblyBuilder? assembly;
    private static ModuleBuilder? module;

    /// <summary>A module whose code may use the private members of the given assemblies, such as their lambdas.</summary>
    public static ModuleBuilder ModuleFor(IEnumerable<Assembly> used)
    {
        if (assembly is null || used.Any(static other => Known.GetValueOrDefault(other.FullName!, other) != other))
        {
            // The caller's context may be one that is to be unloaded.
            using var context = System.Runtime.Loader.AssemblyLoadContext.EnterContextualReflection(typeof(Host).Assembly);
            assembly = AssemblyBuilder.DefineDynamicAssembly(new(Name), AssemblyBuilderAccess.Run);
            module = assembly.DefineDynamicModule(Name);
            Known.Clear();
        }

        foreach (var other in used)
        {
            if (Known.TryAdd(other.FullName!, other))
            {
                var constructor = typeof(IgnoresAccessChecksToAttribute).GetConstructor([typeof(string)])!;
                assembly.SetCustomAttribute(new(constructor, [new AssemblyName { Name = other.GetName().Name }.FullName]));
            }
            else if (Known[other.FullName!] != other)
            {
                throw new NotSupportedException($"One pipeline uses two assemblies named {other.FullName}.");
            }
        }

        return module!;
    }
}
