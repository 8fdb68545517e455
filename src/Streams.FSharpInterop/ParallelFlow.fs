namespace Streams.FSharpInterop

open System
open Streams

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module ParallelFlow =

    let inline map ([<InlineIfLambda>] mapping: 'T -> 'U) (flow: ParallelFlow<'T>) = flow.Map<'U> mapping

    let inline filter ([<InlineIfLambda>] predicate: 'T -> bool) (flow: ParallelFlow<'T>) = flow.Filter predicate

    let inline collect ([<InlineIfLambda>] mapping: 'T -> #seq<'U>) (flow: ParallelFlow<'T>) =
        flow.FlatMap(fun x -> mapping x :> seq<'U>)

    let peek (action: 'T -> unit) (flow: ParallelFlow<'T>) = flow.Peek action

    let sequential (flow: ParallelFlow<'T>) = flow.Sequential()

    let inline iter ([<InlineIfLambda>] action: 'T -> unit) (flow: ParallelFlow<'T>) = flow.ForEach action

    let reduce (reduction: 'T -> 'T -> 'T) (flow: ParallelFlow<'T>) = flow.Reduce(Func<_, _, _> reduction)

    let aggregate (reduction: Reduction<'T, 'Result>) (flow: ParallelFlow<'T>) = flow.Reduce reduction

    let aggregateBy (projection: 'T -> 'Key) (reduction: Reduction<'T, 'Result>) (flow: ParallelFlow<'T>) =
        Stream.delay (fun () -> flow.GroupOn(projection, reduction, Identity.equality<'Key>) |> Stream.map (|KeyValue|))

    let isParallel (flow: ParallelFlow<'T>) = flow.IsParallel
