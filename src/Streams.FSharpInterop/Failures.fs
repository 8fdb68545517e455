/// Exceptions whose messages name the F# function and the F# way out.
module internal Streams.FSharpInterop.Failures

open Streams

let empty (operation: string) (remedy: string) =
    EmptySourceException $"{operation} needs at least one element, but the stream is empty. {remedy}"

/// The stream, for an operation that has to reach its end. It runs nothing.
let ending (operation: string) (source: seq<'T>) =
    let elements = source.AsStream()

    try
        elements.Finite() |> ignore
        elements
    with :? EndlessStreamException ->
        raise (
            EndlessStreamException
                $"{operation} needs the end of the stream, but this stream is endless. Bound it first with take or takeWhile."
        )
