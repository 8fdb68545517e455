using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Streams.Analyzers;

namespace Streams.Tests.Analyzers;

/// <summary>A user's file, which must compile. It sees the names of <see cref="Surroundings"/>.</summary>
internal sealed class Sample
{
    private static readonly Project Empty = new AdhocWorkspace().AddProject("User", LanguageNames.CSharp)
        .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
            .WithNullableContextOptions(NullableContextOptions.Enable))
        .AddMetadataReferences(((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "Streams" or "MoreLinq")
            .Select(path => MetadataReference.CreateFromFile(path)))
        .AddDocument("Surroundings.cs", Surroundings.Code).Project;

    private readonly Document document;

    private Sample(Document document) => this.document = document;

    public static ImmutableArray<DiagnosticAnalyzer> Rules { get; } =
    [
        .. typeof(Rule).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Rule))).Select(Activator.CreateInstance).Cast<Rule>(),
    ];

    public static Sample File(string text) => new(Empty.AddDocument("User.cs", text));

    /// <summary>Statements in a method. A directive that comes first is put at the top of the file.</summary>
    public static Sample Of(string code)
    {
        var split = code.StartsWith("using ", StringComparison.Ordinal) && char.IsUpper(code[6]) ? code.IndexOf(';') + 1 : 0;
        return File($"{code[..split]}\nclass User : Surroundings {{ async Task<object?> Run() {{\n{code[split..]}\nreturn null; }} }}");
    }

    public static async Task IsSilent(string code) => Assert.Empty(await Of(code).Diagnostics());

    /// <summary>The rule, and no other, fires once on the text between <c>[|</c> and <c>|]</c>.</summary>
    public static async Task Fires(string id, string code)
    {
        var sample = Of(code.Replace("[|", "/*<*/").Replace("|]", "/*>*/"));
        var diagnostic = Assert.Single(await sample.Diagnostics());
        var text = await sample.Text();
        Assert.Equal(id, diagnostic.Id);
        Assert.Equal(text.IndexOf("/*<*/", StringComparison.Ordinal) + 5, diagnostic.Location.SourceSpan.Start);
        Assert.Equal(text.IndexOf("/*>*/", StringComparison.Ordinal), diagnostic.Location.SourceSpan.End);
    }

    /// <summary>The fixes on offer give exactly these texts, each of which compiles and sets off no warning.</summary>
    public static async Task IsFixedTo(string code, params string[] expected)
    {
        var fixes = await Of(code).Fixes();
        Assert.Equal(await Task.WhenAll(expected.Select(text => Of(text).Text())), await Task.WhenAll(fixes.Select(fix => fix.Text())));
        foreach (var fix in fixes)
        {
            Assert.DoesNotContain(await fix.Diagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning);
        }
    }

    public async Task<string> Text() => (await document.GetTextAsync()).ToString();

    public async Task<ImmutableArray<Diagnostic>> Diagnostics(bool mustCompile = true)
    {
        var model = await document.GetSemanticModelAsync();
        if (mustCompile)
        {
            Assert.DoesNotContain(model.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        }

        var failures = new List<Exception>();
        var options = new CompilationWithAnalyzersOptions(new([]), (error, _, _) => failures.Add(error), concurrentAnalysis: false, false);
        var found = await model.Compilation.WithAnalyzers(Rules, options).GetAnalyzerSemanticDiagnosticsAsync(model, null, default);
        Assert.Empty(failures);
        return found;
    }

    public async Task<Sample[]> Fixes()
    {
        var actions = new List<CodeAction>();
        var diagnostic = Assert.Single(await Diagnostics());
        await new EditFix().RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        var results = await Task.WhenAll(actions.Select(action => action.GetOperationsAsync(default)));
        var solutions = results.Select(changes => changes.OfType<ApplyChangesOperation>().Single().ChangedSolution);
        return [.. solutions.Select(solution => new Sample(solution.GetDocument(document.Id)))];
    }
}
