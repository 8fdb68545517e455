namespace Streams.FSharpInterop.CompilerServices

open System.ComponentModel
open System.Runtime.CompilerServices
open Microsoft.FSharp.Core.CompilerServices
open Streams
open Streams.CompilerServices

/// <summary>A statement of <c>stream { }</c>. It gives false if it has stopped at a yield.</summary>
type StreamCode<'T> = ResumableCode<Routine<'T>, unit>

/// <summary>What the inlined members of the builder call.</summary>
[<RequireQualifiedAccess; EditorBrowsable(EditorBrowsableState.Never)>]
module Routines =

    /// <summary>The stream that a state machine gives, when a copy of it is run from its start.</summary>
    val ofMachine<'Machine, 'T> :
        machine: 'Machine -> IStream<'T>
            when 'Machine: struct and 'Machine :> IAsyncStateMachine and 'Machine :> IResumableStateMachine<Routine<'T>>

    /// <summary>What a statement does where there is no state machine: it hands over its meaning as a stream.</summary>
    val describe: routine: Routine<'T> -> statement: IStream<'T> -> bool

    /// <summary>Runs code with no state machine now, and gives the stream that it hands over.</summary>
    val described: code: StreamCode<'T> -> IStream<'T>

    /// <summary>Like <c>described</c>, each time a traversal reaches it.</summary>
    val ofCode: code: StreamCode<'T> -> IStream<'T>
