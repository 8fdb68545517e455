using System.Xml.Linq;

namespace Streams.Tests;

/// <summary>The library's XML documentation.</summary>
internal static class DocComments
{
    public static XElement[] Members { get; } =
        [.. XDocument.Load(Path.ChangeExtension(typeof(Source).Assembly.Location, "xml"), LoadOptions.PreserveWhitespace).Descendants("member")];

    /// <summary>The comments on the overloads of an operator, such as <c>Map</c> or <c>Source.Of</c>.</summary>
    public static IEnumerable<XElement> Of(string name) =>
        Members.Where(member => member.Attribute("name").Value.Split('(', '`')[0] == $"M:Streams.{(name.Contains('.') ? "" : "StreamExtensions.")}{name}");
}
