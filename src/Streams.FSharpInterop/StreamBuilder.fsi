namespace Streams.FSharpInterop

open System
open Streams

/// <summary>The builder of <c>stream { }</c>. The compiler calls its members.</summary>
[<Sealed>]
type StreamBuilder =

    /// <summary>A branch that yields nothing.</summary>
    member Zero: unit -> IStream<'T>

    /// <summary><c>yield</c>. The value is computed when its position is reached.</summary>
    member Yield: value: 'T -> IStream<'T>

    /// <summary><c>yield!</c>. The elements of a stream stay unforced.</summary>
    member YieldFrom: source: seq<'T> -> IStream<'T>

    /// <summary>Code that runs each time a traversal reaches it.</summary>
    member Delay: body: (unit -> IStream<'T>) -> IStream<'T>

    /// <summary>One statement and then another.</summary>
    member Combine: first: IStream<'T> * second: IStream<'T> -> IStream<'T>

    /// <summary><c>while</c>.</summary>
    member While: guard: (unit -> bool) * body: IStream<'T> -> IStream<'T>

    /// <summary><c>for</c>. It forces each element of <c>source</c> as it reaches it.</summary>
    member For: source: seq<'T> * body: ('T -> IStream<'U>) -> IStream<'U>

    /// <summary><c>use</c>. The resource is disposed when the body ends, stops or fails.</summary>
    member Using: resource: 'Resource * body: ('Resource -> IStream<'T>) -> IStream<'T> when 'Resource :> IDisposable

    /// <summary><c>try ... finally</c>. The compensation runs when the body ends, stops or fails.</summary>
    member TryFinally: body: IStream<'T> * compensation: (unit -> unit) -> IStream<'T>

    /// <summary>
    /// <c>try ... with</c>. It forces each element of the body as it reaches it, so that the handler sees every failure.
    /// </summary>
    member TryWith: body: IStream<'T> * handler: (exn -> IStream<'T>) -> IStream<'T>

/// <summary>Brings <c>stream { }</c> into scope with the namespace.</summary>
[<AutoOpen>]
module StreamExpression =

    /// <summary>
    /// Builds a stream as <c>seq { }</c> builds a sequence. A recursive <c>yield!</c> runs in constant stack and linear
    /// time, in tail position or not, except in the body of a <c>try ... with</c>.
    /// </summary>
    val stream: StreamBuilder
