namespace Streams.FSharpInterop

open System.Text.Json
open Streams

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module SortCodec =

    let json () = Streams.SortCodec.Json<'T>()

    let jsonWith (options: JsonSerializerOptions) =
        System.ArgumentNullException.ThrowIfNull(options, nameof options)
        Streams.SortCodec.Json<'T> options
