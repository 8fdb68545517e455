/// The comparers that give the library F#'s structural equality and order.
/// They are null where its default is right, because the default is the fast path.
module internal Streams.FSharpInterop.Identity

open System
open System.Collections.Generic
open Streams

let private isPlain<'T> =
    typeof<'T>.IsPrimitive || Type.op_Equality (typeof<'T>, typeof<string>)

/// Floats are not plain here: for F#, NaN does not equal itself.
let equality<'T when 'T: equality> : IEqualityComparer<'T> =
    if isPlain<'T> && typeof<'T> <> typeof<float> && typeof<'T> <> typeof<float32> then
        null
    else
        HashIdentity.Structural

/// F# boxes an enum or one of the runtime's own values, such as a date or a decimal, only to ask it for its default order.
let private ordersItself<'T> =
    let kind = typeof<'T>

    kind.IsEnum
    || (kind.IsValueType
        && not kind.IsGenericType
        && kind.Assembly = typeof<obj>.Assembly
        && typeof<IComparable<'T>>.IsAssignableFrom kind)

// One comparer for each type, because sorted streams combine only if they share theirs.
[<AbstractClass; Sealed>]
type private Structural<'T when 'T: comparison>() =
    static member val Order: IComparer<'T> = if ordersItself<'T> then null else ComparisonIdentity.Structural

/// Strings keep the library's order, by code point, which is that of sorted UTF-8 files.
let order<'T when 'T: comparison> : IComparer<'T> =
    if isPlain<'T> then null else Structural<'T>.Order

/// The same order, for the operators of Streams.Linq, where null would stand for the culture's.
let statedOrder<'T when 'T: comparison> =
    Source.Empty<'T>().AsSorted(order<'T>).Comparer

/// A key that is never null. To a join, null matches nothing, and None is null.
let key (projection: 'T -> 'Key) =
    Func<'T, ValueTuple<'Key>>(fun x -> ValueTuple<'Key>(projection x))

let keyEquality<'Key when 'Key: equality> : IEqualityComparer<ValueTuple<'Key>> =
    match equality<'Key> with
    | null -> null
    | keys -> HashIdentity.FromFunctions (fun x -> keys.GetHashCode x.Item1) (fun x y -> keys.Equals(x.Item1, y.Item1))

/// Gives a value structural equality, for an operator that takes no comparer for it.
[<Struct>]
type Whole<'T> = { Content: 'T }

/// Delegates that are equal for one function, because streams sorted by a key combine only if they share it.
let sharedKey (projection: 'T -> 'Key) =
    let invoke = typeof<'T -> 'Key>.GetMethod "Invoke"
    invoke.CreateDelegate<Func<'T, 'Key>> projection
