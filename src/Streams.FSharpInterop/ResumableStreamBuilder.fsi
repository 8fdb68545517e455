namespace Streams.FSharpInterop

open System
open Streams
open Streams.FSharpInterop.CompilerServices

/// <summary>The builder of <c>stream { }</c>. The compiler makes a state machine of its members.</summary>
[<Sealed>]
type ResumableStreamBuilder =

    /// <summary>A branch that yields nothing.</summary>
    member inline Zero: unit -> StreamCode<'T>

    /// <summary><c>yield</c>. The value is computed when its position is reached.</summary>
    member inline Yield: value: 'T -> StreamCode<'T>

    /// <summary><c>yield!</c>. The elements of a stream stay unforced.</summary>
    member inline YieldFrom: source: seq<'T> -> StreamCode<'T>

    /// <summary>Code that runs each time a traversal reaches it.</summary>
    member inline Delay: [<InlineIfLambda>] body: (unit -> StreamCode<'T>) -> StreamCode<'T>

    /// <summary>One statement and then another.</summary>
    member inline Combine: first: StreamCode<'T> * second: StreamCode<'T> -> StreamCode<'T>

    /// <summary><c>while</c>.</summary>
    member inline While: [<InlineIfLambda>] guard: (unit -> bool) * body: StreamCode<'T> -> StreamCode<'T>

    /// <summary><c>for</c>. It forces each element of <c>source</c> as it reaches it.</summary>
    member inline For: source: seq<'T> * [<InlineIfLambda>] body: ('T -> StreamCode<'U>) -> StreamCode<'U>

    /// <summary><c>use</c>. The resource is disposed when the body ends, stops or fails.</summary>
    member inline Using:
        resource: 'Resource * [<InlineIfLambda>] body: ('Resource -> StreamCode<'T>) -> StreamCode<'T>
            when 'Resource :> IDisposable

    /// <summary><c>try ... finally</c>. The compensation runs when the body ends, stops or fails.</summary>
    member inline TryFinally:
        [<InlineIfLambda>] body: StreamCode<'T> * [<InlineIfLambda>] compensation: (unit -> unit) -> StreamCode<'T>

    /// <summary>
    /// <c>try ... with</c>. It forces each element of the body as it reaches it, so that the handler sees every failure.
    /// </summary>
    member inline TryWith:
        [<InlineIfLambda>] body: StreamCode<'T> * [<InlineIfLambda>] handler: (exn -> StreamCode<'T>) -> StreamCode<'T>

    /// <summary>The whole expression, as a stream that runs it anew for each traversal.</summary>
    member inline Run: code: StreamCode<'T> -> IStream<'T>

/// <summary>Brings <c>stream { }</c> into scope with the namespace.</summary>
[<AutoOpen>]
module ResumableStreamExpression =

    /// <summary>
    /// Builds a stream as <c>seq { }</c> builds a sequence. A recursive <c>yield!</c> runs in constant stack and linear
    /// time, in tail position or not, except in the body of a <c>try ... with</c>.
    /// </summary>
    val stream: ResumableStreamBuilder
