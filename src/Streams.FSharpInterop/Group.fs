namespace Streams.FSharpInterop

open System.Collections
open Streams
open Streams.CompilerServices

/// A window, chunk or other finite part of a stream. It stands where Seq has an array, so it is equal by content as that is.
[<Sealed>]
type internal Group<'T>(elements: IStream<'T>) =
    inherit StreamView<'T>(elements)

    member private _.Matches(other: obj, test: 'T -> 'T -> bool) =
        match other with
        | :? Group<'T> as group -> elements.Equiv(group, test)
        | _ -> false

    member private _.Hash(hashOf: 'T -> int) =
        elements.Fold(0, fun total x -> total * 31 + hashOf x)

    override this.Equals other =
        this.Matches(other, fun x y -> LanguagePrimitives.GenericEqualityERComparer.Equals(x, y))

    override this.GetHashCode() = this.Hash Unchecked.hash

    interface IStructuralEquatable with
        member this.Equals(other, comparer) =
            this.Matches(other, fun x y -> comparer.Equals(x, y))

        member this.GetHashCode comparer = this.Hash(box >> comparer.GetHashCode)

module internal Group =

    let one (elements: IStream<'T>) = Group elements :> IStream<'T>

    let all (groups: IStream<IStream<'T>>) = groups.Map one
