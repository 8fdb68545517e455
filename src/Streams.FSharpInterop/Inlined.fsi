namespace Streams.FSharpInterop.CompilerServices

open System.Collections.Generic
open System.ComponentModel

/// <summary>What the inlined functions call.</summary>
[<RequireQualifiedAccess; EditorBrowsable(EditorBrowsableState.Never)>]
module Inlined =

    /// <summary>F#'s structural order, or null where the library's default stands for it.</summary>
    val order<'T when 'T: comparison> : IComparer<'T>

    /// <summary>The exception of a search that has failed, which says whether the stream was empty.</summary>
    val noMatch: operation: string -> alternative: string -> sawAny: bool -> exn
