/// Exceptions whose messages name the F# function and the F# way out.
module internal Streams.FSharpInterop.Failures

open Streams

let empty (operation: string) (remedy: string) =
    EmptySourceException $"{operation} needs at least one element, but the stream is empty. {remedy}"

let noMatch (operation: string) (alternative: string) =
    NoSuchElementException $"{operation} found no matching element. {alternative} accepts that."

/// The stream, for an operation that has to reach its end. It runs nothing.
let ending (operation: string) (source: seq<'T>) =
    try
        source.AsStream().Finite()
    with :? EndlessStreamException ->
        raise (
            EndlessStreamException
                $"{operation} needs the end of the stream, but this stream is endless. Bound it first with take or takeWhile."
        )
