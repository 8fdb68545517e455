namespace Streams.Laws

open FsCheck
open Streams

/// <summary>
/// The laws of streams, for F#. Each <c>check</c> function throws <c>LawViolationException</c> with the smallest case
/// that breaks a law. <c>forAll</c> and <c>agrees</c> make FsCheck properties.
/// </summary>
[<RequireQualifiedAccess>]
module Law =

    /// <summary>Checks the protocol, the laziness level and the disposal of an operator on integers.</summary>
    val checkOperator: level: Laziness -> operator: (IStream<int> -> #IStream<'U>) -> unit

    /// <summary>
    /// <c>checkOperator</c> with options, for any type of element. <c>element</c> makes one from an integer between -3
    /// and 9.
    /// </summary>
    val checkOperatorWith:
        options: LawOptions ->
        element: (int -> 'T) ->
        level: Laziness ->
        operator: (IStream<'T> -> #IStream<'U>) ->
            unit

    /// <summary>
    /// Checks a stream of your own. <c>create</c> makes it, and tells the probe where an element is computed and where
    /// a resource is opened.
    /// </summary>
    val checkStream: level: Laziness -> create: (Probe -> #IStream<'T>) -> unit

    /// <summary><c>checkStream</c> with options.</summary>
    val checkStreamWith: options: LawOptions -> level: Laziness -> create: (Probe -> #IStream<'T>) -> unit

    /// <summary>
    /// A property of a list of integers and a stream of the same. The stream is of any kind, one-shot ones too, and has
    /// no element or spine that fails.
    /// </summary>
    val forAll: property: (int list -> IStream<int> -> bool) -> Property

    /// <summary>The property that an operator gives what its model gives for a list.</summary>
    val agrees: model: (int list -> 'U list) -> operator: (IStream<int> -> #seq<'U>) -> Property when 'U: equality
