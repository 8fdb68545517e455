namespace System.Runtime.CompilerServices;

/// <summary>The runtime knows this attribute by its name, and leaves it to libraries to declare, as <c>DispatchProxy</c> does.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName => assemblyName;
}
