using System.Collections.Immutable;

namespace Streams.Analyzers;

/// <summary>A change of text that a rule proposes. It travels in the diagnostic, and edits with one title make one code fix.</summary>
internal sealed class Edit(string title, Location location, string text)
{
    public string Title => title;

    public Location Location => location;

    public string Text => text;

    public static Edit Insert(string title, SyntaxNode near, int position, string text) =>
        new(title, Location.Create(near.SyntaxTree, new(position, 0)), text);

    public static Edit Rename(string title, Call call, string name) => new(title, call.Operation.NameLocation(), name);

    /// <summary>Calls a method with no arguments on the stream.</summary>
    public static IEnumerable<Edit> Append(IOperation stream, string method)
    {
        var title = $"Add {method}()";
        var syntax = (stream.Parent as ITranslatedQueryOperation ?? stream).Syntax;
        syntax = syntax.Parent as ParenthesizedExpressionSyntax ?? syntax;

        // A query clause cannot take a call, and the s of s?.Chunk(2) may be null.
        if (syntax is not ExpressionSyntax || (syntax.Parent as ConditionalAccessExpressionSyntax)?.Expression == syntax)
        {
            return [];
        }

        return syntax is InvocationExpressionSyntax or NameSyntax or MemberAccessExpressionSyntax or ParenthesizedExpressionSyntax
            ? [Insert(title, syntax, syntax.Span.End, $".{method}()")]
            : [Insert(title, syntax, syntax.SpanStart, "("), Insert(title, syntax, syntax.Span.End, $").{method}()")];
    }

    public static Diagnostic Attach(DiagnosticDescriptor rule, Location location, IReadOnlyList<Edit> edits, object[] arguments)
    {
        var properties = ImmutableDictionary.CreateBuilder<string, string?>();
        for (var i = 0; i < edits.Count; i++)
        {
            properties[$"title{i}"] = edits[i].Title;
            properties[$"text{i}"] = edits[i].Text;
        }

        return Diagnostic.Create(rule, location, edits.Select(edit => edit.Location), properties.ToImmutable(), arguments);
    }

    public static IEnumerable<Edit> In(Diagnostic diagnostic) => diagnostic.AdditionalLocations.Select(
        (location, i) => new Edit(diagnostic.Properties[$"title{i}"]!, location, diagnostic.Properties[$"text{i}"]!));
}
