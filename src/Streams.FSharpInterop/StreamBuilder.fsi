namespace Streams.FSharpInterop

open System
open Streams

/// <summary>The statements of <c>stream { }</c> as combinators on streams, which need no state machine.</summary>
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

/// <summary>Open this module to have <c>stream { }</c> built with no state machine.</summary>
module StreamExpression =

    /// <summary>Builds the same streams as <c>stream { }</c> from closures, and so allocates for each element.</summary>
    val stream: StreamBuilder
