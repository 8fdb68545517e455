/// Prepares elements for the library's printer, which knows nothing of F#'s own types.
module internal Streams.FSharpInterop.Printing

open System
open System.Runtime.CompilerServices
open Microsoft.FSharp.Reflection
open Streams

/// The printer asks for the text in the invariant culture.
let private structured (value: obj) =
    { new obj() with
        member _.ToString() = $"%0A{value}"
    }

/// Only the declared type can tell that a null is None.
let private nameOfNull (declared: Type) =
    let usesNull (attribute: obj) =
        match attribute with
        | :? CompilationRepresentationAttribute as form ->
            form.Flags.HasFlag CompilationRepresentationFlags.UseNullAsTrueValue
        | _ -> false

    if declared = typeof<unit> then
        "()"
    elif declared.GetCustomAttributes false |> Seq.exists usesNull then
        (FSharpValue.GetUnionFields(null, declared, true) |> fst).Name
    else
        null

// The recursion follows the nesting of a type, and waits until each stream is read.
// fsharplint:disable-next-line EnsureTailCallDiagnosticsInRecursiveFunctions
let rec private shown (declared: Type) (value: obj) : obj =
    match value with
    | null -> nameOfNull declared
    | :? IStream as stream ->
        let element =
            value.GetType().GetInterface(typedefof<IStream<_>>.Name).GenericTypeArguments[0]

        stream.Cast<obj>().Map(fun x -> shown element x)
    | :? ITuple as tuple when tuple.Length > 0 && FSharpType.IsTuple(value.GetType()) ->
        let parts = FSharpType.GetTupleElements(value.GetType())

        { new ITuple with
            member _.Length = parts.Length

            member _.Item
                with get index = shown parts[index] tuple[index]
        }
    | _ when value :? Array || value.GetType().Assembly = typeof<unit>.Assembly -> structured value
    | _ -> value

let elements (source: seq<'T>) =
    source.AsStream().Map(fun x -> shown typeof<'T> x)
