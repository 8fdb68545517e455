module internal Streams.FSharpInterop.Enumerator

open System.Collections.Generic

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
