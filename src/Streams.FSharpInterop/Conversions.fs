namespace Streams.FSharpInterop

open System
open System.Runtime.CompilerServices
open FSharpx.Collections
open Streams

[<Extension; AbstractClass; Sealed>]
type Conversions =

    [<Extension>]
    static member ToOption(maybe: Maybe<'T>) : 'T option =
        if maybe.HasValue then Some maybe.Value else None

    [<Extension>]
    static member ToValueOption(maybe: Maybe<'T>) : 'T voption =
        if maybe.HasValue then ValueSome maybe.Value else ValueNone

    [<Extension>]
    static member ToMaybe(option: 'T option) : Maybe<'T> =
        match option with
        | Some value -> Maybe.Some value
        | None -> Maybe.None()

    [<Extension>]
    static member ToMaybe(option: 'T voption) : Maybe<'T> =
        match option with
        | ValueSome value -> Maybe.Some value
        | ValueNone -> Maybe.None()

    [<Extension>]
    static member ToFSharpFunc(func: Func<'Result>) : unit -> 'Result =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        FuncConvert.FromFunc func

    [<Extension>]
    static member ToFunc(func: unit -> 'Result) : Func<'Result> =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        Func<'Result> func

    [<Extension>]
    static member ToFSharpFunc(func: Func<'T, 'Result>) : 'T -> 'Result =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        FuncConvert.FromFunc func

    [<Extension>]
    static member ToFunc(func: 'T -> 'Result) : Func<'T, 'Result> =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        Func<'T, 'Result> func

    [<Extension>]
    static member ToFSharpFunc(func: Func<'T1, 'T2, 'Result>) : 'T1 -> 'T2 -> 'Result =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        FuncConvert.FromFunc func

    [<Extension>]
    static member ToFunc(func: 'T1 -> 'T2 -> 'Result) : Func<'T1, 'T2, 'Result> =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        Func<'T1, 'T2, 'Result> func

    [<Extension>]
    static member ToFSharpFunc(func: Func<'T1, 'T2, 'T3, 'Result>) : 'T1 -> 'T2 -> 'T3 -> 'Result =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        FuncConvert.FromFunc func

    [<Extension>]
    static member ToFunc(func: 'T1 -> 'T2 -> 'T3 -> 'Result) : Func<'T1, 'T2, 'T3, 'Result> =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        Func<'T1, 'T2, 'T3, 'Result> func

    [<Extension>]
    static member ToFSharpFunc(action: Action<'T>) : 'T -> unit =
        ArgumentNullException.ThrowIfNull(action, nameof action)
        FuncConvert.FromAction action

    [<Extension>]
    static member ToAction(func: 'T -> unit) : Action<'T> =
        ArgumentNullException.ThrowIfNull(func, nameof func)
        Action<'T> func

    [<Extension>]
    static member ToFSharpList(source: IStream<'T>) : 'T list = source.ToList() |> List.ofSeq

    [<Extension>]
    static member ToLazyList(source: IStream<'T>) : LazyList<'T> =
        ArgumentNullException.ThrowIfNull(source, nameof source)
        LazyList.delayed (fun () -> LazyList.unfold Enumerator.step (Enumerator.start source))

    [<Extension>]
    static member ToLazyListDelayed(source: IStream<'T>) : LazyList<Lazy<'T>> =
        source.Delayed().Map(fun thunk -> thunk.ToLazy()) |> Conversions.ToLazyList

    [<Extension>]
    static member AsStreamUndelayed(source: LazyList<Lazy<'T>>) : IStream<'T> =
        source.AsStream().Map(fun element -> element.Value)
