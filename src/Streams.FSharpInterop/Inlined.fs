namespace Streams.FSharpInterop.CompilerServices

open Streams
open Streams.FSharpInterop

[<RequireQualifiedAccess>]
module Inlined =

    let order<'T when 'T: comparison> = Identity.order<'T>

    let noMatch (operation: string) (alternative: string) (sawAny: bool) : exn =
        if sawAny then
            NoSuchElementException $"{operation} found no matching element. {alternative} accepts that."
        else
            Failures.empty operation $"{alternative} accepts that."
