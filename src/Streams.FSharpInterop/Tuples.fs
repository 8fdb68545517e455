/// From the struct tuples of C# to the tuples of F#.
module internal Streams.FSharpInterop.Tuples

let inline pair (struct (first, second)) = first, second
