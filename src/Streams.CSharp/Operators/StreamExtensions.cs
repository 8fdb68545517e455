namespace Streams;

/// <summary>
/// The operators and terminals of <see cref="IStream{T}"/>. Each states one of three levels: it <i>forces nothing</i>
/// but the elements that are read from it, <i>forces what it tests</i>, or <i>forces everything</i> that it passes.
/// </summary>
public static partial class StreamExtensions;
