using System.Xml.Linq;

namespace Streams.Tests;

/// <summary>The library's XML documentation.</summary>
internal static class DocComments
{
    public static XElement[] Members { get; } =
        [.. XDocument.Load(Path.ChangeExtension(typeof(Source).Assembly.Location, "xml"), LoadOptions.PreserveWhitespace).Descendants("member")];

    /// <summary>The comments on the overloads of an operator, such as <c>Map</c>, <c>Source.Of</c> or <c>Linq.Join</c>.</summary>
    public static IEnumerable<XElement> Of(string name)
    {
        var path = name.Contains('.') ? name.Replace("Linq.", "Linq.StreamLinq.", StringComparison.Ordinal) : $"StreamExtensions.{name}";
        return Members.Where(member => member.Attribute("name").Value.Split('(', '`')[0] == $"M:Streams.{path}");
    }
}
