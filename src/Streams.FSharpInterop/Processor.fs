namespace Streams.FSharpInterop

open Streams

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Processor =

    let create (name: string) (transform: IStream<'T> -> #seq<'U>) =
        Processor<'T, 'U>(name, fun input -> transform input :> seq<'U>)

    let andThen (next: Processor<'U, 'V>) (processor: Processor<'T, 'U>) = processor.Then next
