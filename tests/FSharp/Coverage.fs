/// Keeps the F# modules in step with the C# operators, and with Seq.
module Tests.Coverage

open System
open System.IO
open System.Reflection
open System.Reflection.Metadata
open System.Reflection.PortableExecutable
open System.Xml.Linq
open Streams
open Streams.FSharpInterop
open Xunit

let private adapter = typeof<StreamBuilder>.Assembly

/// Types that F# uses as they are or replaces by its own, and that hold no operators.
let private plainTypes =
    set
        [
            "AsyncThriter`1"
            "AsyncThunk"
            "AsyncThunk`1"
            "IAsyncStream`1"
            "IStream`1"
            "Maybe"
            "Maybe`1"
            "NumberReducer"
            "Reducer`1"
            "Routine`1"
            "ScopedAsyncStream`1"
            "SortOptions"
            "Stream`1"
            "StreamJson"
            "StreamLiteral"
            "Thriter`1"
            "Thunk"
            "Thunk`1"
        ]

/// The operators that have no function of their own, by what F# writes instead.
let private exceptions =
    [
        "the one name, not LINQ's", "Select Where SelectMany Skip SkipWhile First Count ElementAt"
        "a try form and Option.defaultValue", "HeadOrElse HeadOrDefault FindOrElse FindOrDefault"
        "a try form, with a message of F#'s own", "Decons DelayedDecons Find FindPosition Last PositionOf"
        "item 1 and item 2", "Second Third"
        "the Cons pattern", "Deconstruct"
        "append, with ofLazy or undefined", "DelayedAppend DelayedPrepend AppendUndefined"
        "concat, which fits more types", "Flatten"
        "unfold, since F# ends with None", "IterateUntilNull"
    ]
    |> List.collect (fun (_, names) -> List.ofArray (names.Split ' '))

/// The names in Streams.Linq that only spell what the module has under another.
let private linqSpellings =
    [
        "Aggregate AggregateBy Any Average CountBy DefaultIfEmpty DistinctBy ElementAt ElementAtOrDefault"
        "FirstOrDefault GroupBy Index Last LastOrDefault LongCount Max MaxBy Min MinBy Order OrderBy OrderByDescending"
        "OrderDescending Select SelectMany SequenceEqual SkipLast SkipWhile Sum Take TakeWhile ThenBy ThenByDescending"
        "Single SingleOrDefault ToDictionary ToHashSet ToLookup Where Zip"
    ]
    |> List.collect (fun names -> [ for name in names.Split ' ' -> "StreamLinq", name ])
    |> set

/// The public methods of the C# library, as (type, name). Properties, symbols and overrides are not operators.
let private operators =
    set
        [
            for owner in typeof<Source>.Assembly.GetExportedTypes() do
                for method in owner.GetMethods() do
                    if
                        method.GetBaseDefinition().DeclaringType = owner
                        && not (method.IsSpecialName || method.Name.StartsWith "op_" || method.Name = "Dispose")
                        && not (plainTypes.Contains owner.Name)
                    then
                        owner.Name, method.Name
        ]

/// The methods that the compiled adapter calls, as (type, name), so that a name alone covers nothing.
let private called () =
    use file = new PEReader(File.OpenRead adapter.Location)
    let metadata = file.GetMetadataReader()

    let ownerOf (parent: EntityHandle) =
        if parent.Kind = HandleKind.TypeSpecification then
            // An instance of a generic type: two marker bytes, and then the type.
            let mutable signature =
                metadata.GetBlobReader(
                    metadata.GetTypeSpecification(TypeSpecificationHandle.op_Explicit parent).Signature
                )

            signature.Offset <- 2
            signature.ReadTypeHandle()
        else
            parent

    set
        [
            for handle in metadata.MemberReferences do
                let reference = metadata.GetMemberReference handle
                let owner = ownerOf reference.Parent

                if owner.Kind = HandleKind.TypeReference then
                    metadata.GetString(metadata.GetTypeReference(TypeReferenceHandle.op_Explicit owner).Name),
                    metadata.GetString reference.Name
        ]

[<Fact>]
let ``every C# operator is wrapped, but for the stated exceptions`` () =
    linqSpellings - operators |> is Set.empty
    let unwrapped = operators - linqSpellings - called () |> Seq.map snd |> set
    (unwrapped - set exceptions, set exceptions - unwrapped) |> is (Set.empty, Set.empty)

/// Not one of the extra methods that the compiler makes for a function with member constraints.
let private isPlain (method: MethodInfo) = not (method.Name.Contains '$')

/// The functions of a module by their names in source.
let private functionsOf (owner: Type) =
    Map
        [
            for method in owner.GetMethods(BindingFlags.Public ||| BindingFlags.Static) |> Seq.filter isPlain do
                match method.GetCustomAttributes<CompilationSourceNameAttribute>() |> Seq.tryHead with
                | None -> method.Name, method
                | Some attribute -> attribute.SourceName, method
        ]

let private ours =
    functionsOf (adapter.GetType "Streams.FSharpInterop.StreamModule")

let private theirs =
    functionsOf (typeof<unit>.Assembly.GetType "Microsoft.FSharp.Collections.SeqModule")

[<Fact>]
let ``Stream has every function of Seq, but for the obsolete one`` () =
    set theirs.Keys - set ours.Keys |> is (set [ "nth" ])

[<Fact>]
let ``the oracle calls every function that has a name from Seq`` () =
    let oracle =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "SeqOracle.fs"))

    theirs.Keys
    |> Seq.filter (fun name -> not (Text.RegularExpressions.Regex.IsMatch(oracle, $@"\bStream\.{name}\b")))
    |> gives [ "nth" ]

[<Fact>]
let ``a function with a name from Seq has the same arguments and result`` () =
    let shape (method: MethodInfo) =
        let types =
            [ for parameter in method.GetParameters() -> parameter.ParameterType ] @ [ method.ReturnType ]

        let text = types |> List.map string |> String.concat " -> "

        let asSeq =
            Text.RegularExpressions.Regex.Replace(
                text,
                @"Streams\.(I|Ordered)Stream",
                "System.Collections.Generic.IEnumerable"
            )

        Text.RegularExpressions.Regex.Replace(asSeq, @"(?<![\w.`])\w+(?![\w.`])", "_")

    let shared = ours.Keys |> Seq.filter theirs.ContainsKey |> List.ofSeq

    Assert.InRange(shared.Length, 60, 200)

    // Groups are streams, not arrays, and delay takes any kind of sequence without a cast.
    shared
    |> List.filter (fun name -> shape ours[name] <> shape theirs[name])
    |> is [ "chunkBySize"; "delay"; "splitInto"; "windowed" ]

[<Fact>]
let ``every function is documented`` () =
    let documented =
        XDocument.Load(Path.ChangeExtension(adapter.Location, "xml")).Descendants(XName.Get "member")
        |> Seq.map _.Attribute(XName.Get "name").Value.Substring(2).Split('(', '`').[0]
        |> set

    [
        for owner in adapter.GetExportedTypes() do
            for name in (functionsOf owner).Keys do
                if not (name.StartsWith "get_" || documented.Contains $"{owner.FullName.Replace('+', '.')}.{name}") then
                    name
    ]
    |> is []
