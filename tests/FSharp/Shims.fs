/// The extension methods for C# code.
module Tests.Shims

open System
open FSharpx.Collections
open Streams
open Streams.FSharpInterop
open Xunit

[<Law>]
let ``options round trip`` (value: string option) =
    let maybe = value |> Option.map Maybe.Some |> Option.defaultValue (Maybe.None())
    value.ToMaybe() |> is maybe
    (Option.toValueOption value).ToMaybe() |> is maybe
    maybe.ToOption() |> is value
    maybe.ToValueOption() |> is (Option.toValueOption value)

[<Fact>]
let ``a null is a value`` () =
    Maybe.Some<string>(null).ToOption() |> is (Some null)
    (Some(null: string)).ToMaybe().HasValue |> is true

[<Law>]
let ``functions keep their arguments in order`` (f: int -> int -> int -> int) x y z =
    let expected = f x y z
    Conversions.ToFSharpFunc (Func<int>(fun () -> f x y z)) () |> is expected
    Conversions.ToFSharpFunc (Func<int, int>(f x y)) z |> is expected
    Conversions.ToFSharpFunc (Func<int, int, int>(f x)) y z |> is expected
    Conversions.ToFSharpFunc (Func<int, int, int, int> f) x y z |> is expected
    Conversions.ToFunc<int>(fun () -> f x y z).Invoke() |> is expected
    Conversions.ToFunc<int, int>(f x y).Invoke z |> is expected
    Conversions.ToFunc<int, int, int>(f x).Invoke(y, z) |> is expected
    Conversions.ToFunc<int, int, int, int>(f).Invoke(x, y, z) |> is expected

[<Fact>]
let ``actions round trip`` () =
    let seen = ResizeArray()
    Conversions.ToAction(Action<int>(seen.Add).ToFSharpFunc()).Invoke 1
    seen |> gives [ 1 ]

[<Law>]
let ``lists round trip`` (xs: int list) (bottoms: int option list) =
    xs.AsStream().ToFSharpList() |> is xs
    xs.AsStream().ToLazyList() |> LazyList.toList |> is xs
    (withBottoms bottoms).ToLazyListDelayed().AsStreamUndelayed() |> bottomsOf |> is bottoms

[<Fact>]
let ``null fails at the call, unless it is None`` () =
    for shim in typeof<Conversions>.GetMethods() do
        if shim.IsStatic && not (shim.GetParameters().[0].ParameterType.IsValueType) && shim.Name <> "ToMaybe" then
            let closed =
                shim.MakeGenericMethod [| for _ in shim.GetGenericArguments() -> typeof<int> |]

            let error =
                Assert.Throws<Reflection.TargetInvocationException>(fun () -> closed.Invoke(null, [| null |]))

            Assert.IsType<ArgumentNullException>(error.InnerException).ParamName |> is (shim.GetParameters().[0].Name)
