/// Streams whose positions are those of another, chosen by index once its length is known.
module internal Streams.FSharpInterop.Positions

open System
open System.Collections.Generic
open Streams

/// Each traversal opens the source, gives the body its unforced elements to read once, and closes it afterwards.
let opened (body: IStream<Thunk<'T>> -> seq<'U>) (source: IStream<'T>) =
    let step (reader: Thriter<'T>) =
        if reader.HasNext() then
            Maybe.Some(struct (reader.DelayedNext(), reader))
        else
            Maybe.None()

    Source.Using((fun () -> source.GetThriter()), (fun (reader: Thriter<'T>) -> body (Source.Unfold(reader, step))))

/// Gives the body the length, and a stream that can seek and holds every position unforced.
let measured operation (body: int -> IStream<'T> -> seq<'U>) (source: seq<'T>) =
    let hold (elements: IStream<Thunk<'T>>) =
        let all = elements.ToArray()
        body all.Length (all.AsStream().Undelayed())

    (Failures.ending operation source |> opened hold).Finite()

let chosen operation (indices: int -> seq<int>) (source: seq<'T>) =
    source
    |> measured operation (fun length held -> (indices length).AsStream().Map(fun index -> held.Get(int64 index)))

/// Gives an index below its argument.
type Draw = int -> int

let drawWith (random: Random) : Draw =
    ArgumentNullException.ThrowIfNull(random, nameof random)
    random.Next

let drawBy (randomizer: unit -> float) : Draw =
    fun bound ->
        match randomizer () with
        | fraction when fraction >= 0.0 && fraction < 1.0 -> int (fraction * float bound)
        | other ->
            raise (
                ArgumentOutOfRangeException(
                    nameof randomizer,
                    other,
                    "A randomizer must give at least 0 and less than 1."
                )
            )

/// The first steps of a Fisher-Yates shuffle. Only the indices that have moved are stored.
let private distinctIndices (draw: Draw) count length =
    let moved = Dictionary<int, int>()

    seq {
        for place in 0 .. count - 1 do
            let drawn = place + draw (length - place)
            let index = moved.GetValueOrDefault(drawn, drawn)
            moved[drawn] <- moved.GetValueOrDefault(place, place)
            yield index
    }

let shuffle draw (source: seq<'T>) =
    source |> chosen "randomShuffleBy" (fun length -> distinctIndices draw length length)

let sample draw (count: int) (source: seq<'T>) =
    ArgumentOutOfRangeException.ThrowIfNegative(count, nameof count)

    source
    |> chosen "randomSample" (fun length ->
        if count > length then
            raise (ArgumentOutOfRangeException(nameof count, count, $"randomSample was given only {length} elements."))

        distinctIndices draw count length)

let choices operation (draw: Draw) (count: int) (source: seq<'T>) =
    ArgumentOutOfRangeException.ThrowIfNegative(count, nameof count)

    source
    |> chosen operation (fun length ->
        if length = 0 && count > 0 then
            raise (Failures.empty operation "Check isEmpty first.")

        seq { for _ in 1..count -> draw length })
