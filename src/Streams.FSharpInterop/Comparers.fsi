namespace Streams.FSharpInterop.CompilerServices

open System.Collections.Generic
open System.ComponentModel

/// <summary>What the inlined functions of the <c>Stream</c> module call.</summary>
[<RequireQualifiedAccess; EditorBrowsable(EditorBrowsableState.Never)>]
module Comparers =

    /// <summary>F#'s structural order, or null where the library's default stands for it.</summary>
    val order<'T when 'T: comparison> : IComparer<'T>
