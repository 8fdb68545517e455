/// The comparers that give the library F#'s structural equality and order.
/// They are null where its default is right, because the default is the fast path.
module internal Streams.FSharpInterop.Identity

open System.Collections.Generic

let private isPlain<'T> = typeof<'T>.IsPrimitive || typeof<'T> = typeof<string>

/// Floats are not plain here: for F#, NaN does not equal itself.
let equality<'T when 'T: equality> : IEqualityComparer<'T> =
    if isPlain<'T> && typeof<'T> <> typeof<float> && typeof<'T> <> typeof<float32> then
        null
    else
        HashIdentity.Structural

// One comparer for each type, because sorted streams combine only if they share theirs.
[<AbstractClass; Sealed>]
type private Structural<'T when 'T: comparison>() =
    static member val Order: IComparer<'T> = ComparisonIdentity.Structural

/// Strings keep the library's order, by code point, which is that of sorted UTF-8 files.
let order<'T when 'T: comparison> : IComparer<'T> =
    if isPlain<'T> then null else Structural<'T>.Order
