namespace Streams.FSharpInterop.CompilerServices

open System.Collections.Generic
open System.ComponentModel

/// <summary>What the inlined functions call.</summary>
[<RequireQualifiedAccess; EditorBrowsable(EditorBrowsableState.Never)>]
module Inlined =

    /// <summary>F#'s structural order, or null where the library's default stands for it.</summary>
    val order<'T when 'T: comparison> : IComparer<'T>

    /// <summary>
    /// The first element whose key beats all others, by a loop in the caller if the source is a list or an array and the key
    /// is primitive. Building a pipeline would cost more than ten such elements do.
    /// </summary>
    val inline bestBy:
        [<InlineIfLambda>] beats: (int -> bool) ->
        [<InlineIfLambda>] projection: ('T -> 'Key) ->
        [<InlineIfLambda>] otherwise: (unit -> 'T) ->
        source: seq<'T> ->
            'T

    /// <summary>The exception of a search that has failed, which says whether the stream was empty.</summary>
    val noMatch: operation: string -> alternative: string -> sawAny: bool -> exn
