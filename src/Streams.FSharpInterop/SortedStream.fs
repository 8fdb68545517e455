namespace Streams.FSharpInterop

open Streams

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module SortedStream =

    let intersect (source1: SortedStream<'T>) (source2: SortedStream<'T>) = source1.Intersect source2

    let union (source1: SortedStream<'T>) (source2: SortedStream<'T>) = source1.Union source2

    let except (excluded: SortedStream<'T>) (source: SortedStream<'T>) = source.Except excluded

    let symmetricExcept (source1: SortedStream<'T>) (source2: SortedStream<'T>) = source1.SymmetricExcept source2

    let merge (source1: SortedStream<'T>) (source2: SortedStream<'T>) = source1.Merge source2

    let mergeAll (sources: seq<SortedStream<'T>>) = Source.MergeAll<'T> sources
