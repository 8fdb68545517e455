/// From the struct tuples of C# to the tuples of F#.
module internal Streams.FSharpInterop.Tuples

open Streams

let inline pair (struct (first, second)) = first, second

let options (struct (first: Maybe<'T1>, second: Maybe<'T2>)) = first.ToOption(), second.ToOption()
