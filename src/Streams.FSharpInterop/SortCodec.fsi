namespace Streams.FSharpInterop

open System.Text.Json
open Streams

/// <summary>Codecs for <c>Stream.sortExternalVia</c> and <c>Stream.sortExternalBy</c>.</summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module SortCodec =

    /// <summary>
    /// A codec for what System.Text.Json can write and read back, such as records, tuples, lists and options. A union
    /// needs a converter, through <c>jsonWith</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: one element. Endless input: refused.</remarks>
    val json: unit -> SortCodec<'T>

    /// <summary>Like <c>json</c>, with the given options.</summary>
    /// <remarks>Forces everything. Memory: one element. Endless input: refused.</remarks>
    val jsonWith: options: JsonSerializerOptions -> SortCodec<'T>
