namespace Streams.FSharpInterop

open System
open Streams

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Reduction =

    let count () = Reductions.Count<'T>()

    let sum () : Reduction<'T, 'T> = Reductions.Sum()

    let inline sumBy ([<InlineIfLambda>] projection: 'T -> 'U) = Reductions.SumOf projection

    let average () = Reductions.Average<'T>()

    let averageBy (projection: 'T -> 'U) =
        Reductions.Average<'U, 'U>().Of projection

    let min () = Reductions.Min(Identity.order<'T>)

    let max () = Reductions.Max(Identity.order<'T>)

    let minBy (projection: 'T -> 'Key) =
        Reductions.MinOn(projection, Identity.order<'Key>)

    let maxBy (projection: 'T -> 'Key) =
        Reductions.MaxOn(projection, Identity.order<'Key>)

    let toList () = Reductions.ToList<'T>().Then List.ofSeq

    let fold (folder: 'State -> 'T -> 'State) (state: 'State) =
        Reductions.From<'T, 'State>(seed = state, step = Func<_, _, _> folder)

    let create (createState: unit -> 'State) (folder: 'State -> 'T -> 'State) (merge: 'State -> 'State -> 'State) =
        Reductions.From<'T, 'State>(Func<'State> createState, Func<_, _, _> folder, Func<_, _, _> merge)

    let mapInput (mapping: 'Input -> 'T) (reduction: Reduction<'T, 'Result>) = reduction.Of mapping

    let map (mapping: 'Result -> 'U) (reduction: Reduction<'T, 'Result>) = reduction.Then mapping

    let zip (reduction1: Reduction<'T, 'Result1>) (reduction2: Reduction<'T, 'Result2>) =
        reduction1.And reduction2 |> map Tuples.pair

    let zip3
        (reduction1: Reduction<'T, 'Result1>)
        (reduction2: Reduction<'T, 'Result2>)
        (reduction3: Reduction<'T, 'Result3>)
        =
        Reductions.Combine(reduction1, reduction2, reduction3, fun x y z -> x, y, z)

    let averageOf (projection: 'T -> 'U) =
        Reductions.AverageOf<'T, 'U>(Func<'T, 'U> projection)

    let minOf (projection: 'T -> 'U) =
        Reductions.MinOf(projection, Identity.order<'U>)

    let maxOf (projection: 'T -> 'U) =
        Reductions.MaxOf(projection, Identity.order<'U>)

    let topBy (count: int) (projection: 'T -> 'Key) =
        Reductions.TopOn(count, projection, Identity.order<'Key>).Then List.ofSeq
