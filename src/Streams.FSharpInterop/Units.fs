namespace Streams.FSharpInterop

open System
open System.Reflection
open Streams

module Units =

    // A number with a unit is a plain number at run time, but F# does not let it meet a constraint of generic math.
    let private numbers (source: string) (arguments: 'T array) =
        if isNull (typeof<'T>.GetInterface "System.Numerics.INumber`1") then
            invalidArg "start" $"A range needs numbers, and {typeof<'T>.Name} is none. Use iterate or unfold instead."

        let parameters = Array.create arguments.Length (Type.MakeGenericMethodParameter 0)

        let method =
            typeof<Source>.GetMethod(source, 1, parameters).MakeGenericMethod typeof<'T>

        method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, Array.map box arguments, null) :?> IStream<'T>

    [<RequireQualifiedAccess>]
    module Stream =

        let range (start: 'T :> IFormattable) (stop: 'T) = numbers "Enumerate" [| start; stop |]

        let rangeStep (start: 'T :> IFormattable) (step: 'T) (stop: 'T) =
            numbers "Enumerate" [| start; stop; step |]

        let countFrom (start: 'T :> IFormattable) = numbers "Enumerate" [| start |]

        let progression (start: 'T :> IFormattable) (step: 'T) = numbers "Progression" [| start; step |]

        let inline add (source1: seq< ^T >) (source2: seq< ^T >) =
            Stream.map2 (fun (x: ^T) (y: ^T) -> Checked.(+) x y: ^T) source1 source2

        let inline scale (factor: ^Factor) (source: seq< ^T >) =
            Stream.map (fun (x: ^T) -> Checked.(*) x factor: ^U) source

    [<RequireQualifiedAccess>]
    module Reduction =

        let inline sumBy ([<InlineIfLambda>] projection: 'T -> ^U) : Reduction<'T, ^U> =
            let inline plus (x: ^U) (y: ^U) : ^U = Checked.(+) x y

            // The library adds narrow floats as doubles.
            if Type.op_Equality (typeof< ^U>, typeof<float32>) then
                unbox (Reduction.sumBy (fun (x: 'T) -> unbox<float32>(projection x)))
            elif Type.op_Equality (typeof< ^U>, typeof<Half>) then
                unbox (Reduction.sumBy (fun (x: 'T) -> unbox<Half>(projection x)))
            else
                Reduction.create
                    (fun () -> LanguagePrimitives.GenericZero< ^U>)
                    (fun total x -> plus total (projection x))
                    plus

        let inline sum () : Reduction< ^T, ^T > = sumBy id
