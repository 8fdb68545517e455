module internal Streams.FSharpInterop.Enumerator

open System.Collections.Generic
open Streams

/// Starts a traversal to be read from inside another, where the library cannot count how deeply they nest.
/// It checks the stack at every call into a stream that is not its own, so the source is passed off as one.
let start (source: IStream<'T>) =
    let guarded =
        { new Stream<'T>() with
            member _.GetThriter() = source.GetThriter()
        }

    guarded.GetEnumerator()

/// One step of an unfold. It closes the enumerator at its end and on a failure, since nobody reads on after either.
let step (reader: IEnumerator<'T>) =
    let mutable next = None

    try
        if reader.MoveNext() then
            next <- Some(reader.Current, reader)

        next
    finally
        if next.IsNone then
            reader.Dispose()
