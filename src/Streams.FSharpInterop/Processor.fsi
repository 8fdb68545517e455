namespace Streams.FSharpInterop

open Streams

/// <summary>Named pieces of pipeline that are not tied to a source, for <c>Stream.through</c>.</summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Processor =

    /// <summary>A processor whose function runs anew for each traversal. Errors give its name.</summary>
    val create: name: string -> transform: (IStream<'T> -> #seq<'U>) -> Processor<'T, 'U>

    /// <summary>The processor, with its output sent through <c>next</c>.</summary>
    val andThen: next: Processor<'U, 'V> -> processor: Processor<'T, 'U> -> Processor<'T, 'V>
