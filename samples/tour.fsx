// A tour of Streams from F#. Run it with: dotnet fsi samples/tour.fsx
// Outside this repository, the next four lines are one: #r "nuget: Streams.FSharpInterop"
#load "build-library.fsx"
#r "../artifacts/fsharp/FSharpx.Collections.dll"
#r "../artifacts/fsharp/Streams.CSharp.dll"
#r "../artifacts/fsharp/Streams.FSharpInterop.dll"

// The linter does not see that a function calls itself inside stream { }.
// fsharplint:disable UnneededRecKeyword EnsureTailCallDiagnosticsInRecursiveFunctions

open System.IO
open System.Text.RegularExpressions
open FSharpx.Collections
open Streams.FSharpInterop

let say (label: string) (result: obj) = printfn $"%-52s{label} {result}"

// Positions and elements are lazy separately, so an element that fails can be passed.
let quotients = [ 10; 0; 5 ] |> Stream.map (fun x -> 100 / x)
quotients |> Stream.last |> say "The last of 100/10, 100/0, 100/5"
quotients |> Stream.rev |> Stream.length |> say "Their number, after reversing"

quotients
|> Stream.toLazyListDelayed
|> LazyList.skip 2
|> Stream.ofLazyListDelayed
|> Stream.show
|> say "Through a LazyList and back, skipping two"

// A stream knows its extent, and seeks where it can.
Stream.countFrom 1L
|> Stream.map (fun x -> x * x)
|> Stream.get 2_999_999_999L
|> say "The three-billionth square, at once"

// A stream can be defined in terms of itself.
Stream.recursive (fun fibs -> Stream.append [ 0I; 1I ] (Stream.add fibs (Stream.skip 1 fibs)))
|> Stream.item 100
|> say "The hundredth Fibonacci number"

// Patterns take a stream apart, and stream { } puts one together.
let rec sieve numbers =
    stream {
        match numbers with
        | Stream.Cons(prime, rest) ->
            yield prime
            yield! rest |> Stream.filter (fun n -> n % prime <> 0) |> sieve
        | Stream.Nil -> ()
    }

Stream.countFrom 2 |> sieve |> Stream.showFirst 8 |> say "The primes"

let rec upTo n =
    stream {
        if n > 0L then
            yield! upTo (n - 1L)
            yield n
    }

upTo 1_000_000L |> Stream.sum |> say "A sum a million calls deep, none of them a tail call"

// The rest of Seq is there too, and computes only what its answer needs.
quotients |> Stream.findBack (fun x -> x > 0) |> say "The last positive quotient"

// One pass over a file, in memory that follows its vocabulary.
Stream.lines (Path.Combine(__SOURCE_DIRECTORY__, "../docs/fsharp.md"))
|> Stream.collect (fun line -> Regex.Matches(line, @"\p{L}+"))
|> Stream.countBy _.Value.ToLowerInvariant()
|> Stream.sortByDescending snd
|> Stream.take 3
|> Stream.show
|> say "The commonest words of the F# guide"
