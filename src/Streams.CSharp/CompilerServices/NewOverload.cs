using System.ComponentModel;

namespace Streams.CompilerServices;

/// <summary>
/// Ends the parameters of an overload that must not disturb F#'s inference for an older one. Pass nothing for it. As a <c>params</c> array,
/// it makes the overload lose every tie. As a <c>params</c> sequence, which F# takes for one more argument, it keeps the overload out
/// of sight, since F# gives a lambda its types only where all candidates agree.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum NewOverload;
