// dotnet fsi loads this with the package. Left alone, fsi shows a stream by running its first five positions, which
// may never return and uses up a one-shot source. This printer describes the stream and runs nothing.
open System
open System.Collections

let private describe (value: IEnumerable) =
    match value.GetType().GetInterface "Streams.IStream`1" with
    | null -> null
    | _ -> value.ToString()

// This is fsi.AddPrinter, by reflection so that the package still loads in a script host that has no fsi object.
match Type.GetType "FSharp.Compiler.Interactive.Settings, FSharp.Compiler.Interactive.Settings" with
| null -> ()
| settings ->
    let session = settings.GetProperty("fsi").GetValue null

    let addPrinter =
        session.GetType().GetMethod("AddPrinter").MakeGenericMethod typeof<IEnumerable>

    addPrinter.Invoke(session, [| describe |]) |> ignore
