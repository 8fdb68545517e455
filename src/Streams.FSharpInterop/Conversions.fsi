namespace Streams.FSharpInterop

open System
open System.Runtime.CompilerServices
open FSharpx.Collections
open Streams

/// <summary>Extension methods for C# code that talks to F#: options, functions, lists and lazy lists.</summary>
[<Extension; AbstractClass; Sealed>]
type Conversions =

    /// <summary>The value as an F# option. <c>Some(null)</c> stays a value.</summary>
    [<Extension>]
    static member ToOption: maybe: Maybe<'T> -> 'T option

    /// <summary>The value as an F# value option.</summary>
    [<Extension>]
    static member ToValueOption: maybe: Maybe<'T> -> 'T voption

    /// <summary>An F# option as a <c>Maybe</c>. <c>None</c>, which C# sees as null, gives no value.</summary>
    [<Extension>]
    static member ToMaybe: option: 'T option -> Maybe<'T>

    /// <summary>An F# value option as a <c>Maybe</c>.</summary>
    [<Extension>]
    static member ToMaybe: option: 'T voption -> Maybe<'T>

    /// <summary>A delegate of no arguments as an F# function.</summary>
    [<Extension>]
    static member ToFSharpFunc: func: Func<'Result> -> (unit -> 'Result)

    /// <summary>An F# function of no arguments as a delegate.</summary>
    [<Extension>]
    static member ToFunc: func: (unit -> 'Result) -> Func<'Result>

    /// <summary>A delegate of one argument as an F# function.</summary>
    [<Extension>]
    static member ToFSharpFunc: func: Func<'T, 'Result> -> ('T -> 'Result)

    /// <summary>An F# function of one argument as a delegate.</summary>
    [<Extension>]
    static member ToFunc: func: ('T -> 'Result) -> Func<'T, 'Result>

    /// <summary>A delegate of two arguments as a curried F# function.</summary>
    [<Extension>]
    static member ToFSharpFunc: func: Func<'T1, 'T2, 'Result> -> ('T1 -> 'T2 -> 'Result)

    /// <summary>A curried F# function of two arguments as a delegate.</summary>
    [<Extension>]
    static member ToFunc: func: ('T1 -> 'T2 -> 'Result) -> Func<'T1, 'T2, 'Result>

    /// <summary>A delegate of three arguments as a curried F# function.</summary>
    [<Extension>]
    static member ToFSharpFunc: func: Func<'T1, 'T2, 'T3, 'Result> -> ('T1 -> 'T2 -> 'T3 -> 'Result)

    /// <summary>A curried F# function of three arguments as a delegate.</summary>
    [<Extension>]
    static member ToFunc: func: ('T1 -> 'T2 -> 'T3 -> 'Result) -> Func<'T1, 'T2, 'T3, 'Result>

    /// <summary>An action as an F# function that returns unit.</summary>
    [<Extension>]
    static member ToFSharpFunc: action: Action<'T> -> ('T -> unit)

    /// <summary>An F# function that returns unit as an action.</summary>
    [<Extension>]
    static member ToAction: func: ('T -> unit) -> Action<'T>

    /// <summary>An F# list of the elements. <c>AsStream</c> is the way back.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    [<Extension>]
    static member ToFSharpList: source: IStream<'T> -> 'T list

    /// <summary>
    /// A lazy list that opens the source at its first cell and reads it once. It closes the source at the end or on a
    /// failure; <c>Scoped</c> closes it earlier. <c>AsStream</c> is the way back.
    /// </summary>
    /// <remarks>
    /// Forces each element that is reached. Memory: the cells that can be reached. Endless input: works.
    /// </remarks>
    [<Extension>]
    static member ToLazyList: source: IStream<'T> -> LazyList<'T>

    /// <summary>Like <c>ToLazyList</c>, but a cell can be reached without computing its element.</summary>
    /// <remarks>Forces nothing. Memory: the cells that can be reached. Endless input: works.</remarks>
    [<Extension>]
    static member ToLazyListDelayed: source: IStream<'T> -> LazyList<Lazy<'T>>

    /// <summary>Undoes <c>ToLazyListDelayed</c>: a stream of the values, each forced only when its element is.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    [<Extension>]
    static member AsStreamUndelayed: source: LazyList<Lazy<'T>> -> IStream<'T>
