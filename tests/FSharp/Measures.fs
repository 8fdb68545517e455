/// Arithmetic with units of measure, and on types that have only operators.
module Tests.Measures

open System
open Streams.FSharpInterop
open Xunit

[<Measure>]
type private Metre

[<Measure>]
type private Second

type Price =
    | Pence of int

    static member Zero = Pence 0
    static member (+)(Pence x, Pence y) = Pence(x + y)

/// Without Units, a function over the module's arithmetic is generic, as it has always been.
let private doubled first last =
    Stream.add (Stream.range first last) (Stream.range first last)

open Streams.FSharpInterop.Units

[<Fact>]
let ``generic math needs no inline`` () =
    doubled 1 2 |> gives [ 2; 4 ]
    doubled 1I 2I |> gives [ 2I; 4I ]

[<Fact>]
let ``ranges keep their unit, and seek`` () =
    Stream.range 1<Metre> 3<Metre> |> gives [ 1<Metre>; 2<Metre>; 3<Metre> ]
    Stream.rangeStep 1.0<Metre> -0.5<Metre> 0.0<Metre> |> gives [ 1.0<Metre> .. -0.5<Metre> .. 0.0<Metre> ]
    Stream.countFrom 1L<Metre> |> Stream.get 5_000_000_000L |> is 5_000_000_001L<Metre>
    Stream.progression 0m<Metre> 0.1m<Metre> |> Stream.item 30 |> is 3m<Metre>
    Stream.range 'a' 'c' |> gives "abc"
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.rangeStep 1<Metre> 0<Metre> 2<Metre>)
    throws<ArgumentException, _>(fun () -> Stream.range DateTime.MinValue DateTime.MaxValue)

[<Fact>]
let ``sums and products have the right unit, and are checked`` () =
    Stream.add [ 1.0<Metre> ] [ 2.0<Metre> ] |> gives [ 3.0<Metre> ]
    Stream.add [ Pence 1 ] [ Pence 2 ] |> gives [ Pence 3 ]
    Stream.scale 2.0 [ 1.5<Metre> ] |> gives [ 3.0<Metre> ]
    Stream.scale 2<Second> [ 3<Metre / Second> ] |> gives [ 6<Metre> ]
    throws<OverflowException, _>(fun () -> Stream.scale 2 [ 2_000_000_000<Metre> ] |> Stream.head)
    throws<OverflowException, _>(fun () -> Stream.add [ 1<Metre> ] [ 2_147_483_647<Metre> ] |> Stream.head)

[<Fact>]
let ``reductions add them, also in parallel`` () =
    Stream.aggregate (Reduction.sum ()) [ 1<Metre>; 2<Metre> ] |> is 3<Metre>
    Stream.aggregate (Reduction.sum ()) [ Pence 1; Pence 2 ] |> is (Pence 3)

    Stream.range 1 1000
    |> Stream.inParallelWith 2
    |> ParallelFlow.aggregate (Reduction.sumBy Pence)
    |> is (Pence 500_500)

    Stream.aggregate (Reduction.sum ()) [ 16_777_216f<Metre>; 1f<Metre>; 1f<Metre> ] |> is 16_777_218f<Metre>
