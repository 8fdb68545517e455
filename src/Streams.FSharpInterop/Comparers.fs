namespace Streams.FSharpInterop.CompilerServices

open Streams.FSharpInterop

[<RequireQualifiedAccess>]
module Comparers =

    let order<'T when 'T: comparison> = Identity.order<'T>
