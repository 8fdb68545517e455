namespace Streams.Laws

open System
open FsCheck.FSharp
open Streams

[<RequireQualifiedAccess>]
module Law =

    let checkOperatorWith (options: LawOptions) (element: int -> 'T) level (operator: IStream<'T> -> #IStream<'U>) =
        let apply =
            Func<IStream<'T>, IStream<'U>>(fun source -> operator source :> IStream<'U>)

        StreamLaws.CheckOperator(Func<int, 'T> element, apply, level, options)

    let checkOperator level (operator: IStream<int> -> #IStream<'U>) =
        checkOperatorWith (LawOptions()) id level operator

    let checkStreamWith (options: LawOptions) (level: Laziness) (create: Probe -> #IStream<'T>) =
        StreamLaws.CheckStream(Func<Probe, IStream<'T>>(fun probe -> create probe :> IStream<'T>), level, options)

    let checkStream level (create: Probe -> #IStream<'T>) =
        checkStreamWith (LawOptions()) level create

    let private wholeCases () =
        let isWhole (case: StreamCase) =
            not case.Fails && Seq.forall (fun (element: Nullable<int>) -> element.HasValue) case.Elements

        StreamArbitraries.Cases() |> Arb.filter isWhole

    let private over (property: int list -> IStream<int> -> 'Testable) =
        Prop.forAll (wholeCases ()) (fun case ->
            property [ for element in case.Elements -> element.Value ] (case.Build(Probe())))

    let forAll (property: int list -> IStream<int> -> bool) = over property

    let agrees (model: int list -> 'U list) (operator: IStream<int> -> #seq<'U>) =
        over (fun values source ->
            let expected, actual = model values, List.ofSeq (operator source)
            (actual = expected) |> Prop.label $"The model gives %A{expected}, and the operator %A{actual}.")
