namespace Streams.FSharpInterop.CompilerServices

open System.Collections.Generic
open Streams
open Streams.FSharpInterop

[<RequireQualifiedAccess>]
module Inlined =

    let order<'T when 'T: comparison> = Identity.order<'T>

    let inline bestBy
        ([<InlineIfLambda>] beats: int -> bool)
        ([<InlineIfLambda>] projection: 'T -> 'Key)
        ([<InlineIfLambda>] otherwise: unit -> 'T)
        (source: seq<'T>)
        =
        let mutable best = Unchecked.defaultof<'T>
        let mutable record = Unchecked.defaultof<'Key>
        let mutable isFound = false

        let inline consider item =
            let key = projection item

            if not isFound || beats (Comparer<'Key>.Default.Compare(key, record)) then
                best <- item
                record <- key
                isFound <- true

        if typeof<'Key>.IsPrimitive then
            match source with
            | :? ('T list) as items ->
                for item in items do
                    consider item
            | :? ('T array) as items ->
                for item in items do
                    consider item
            | _ -> ()

        if isFound then best else otherwise ()

    let noMatch (operation: string) (alternative: string) (sawAny: bool) : exn =
        if sawAny then
            NoSuchElementException $"{operation} found no matching element. {alternative} accepts that."
        else
            Failures.empty operation $"{alternative} accepts that."
