namespace Streams;

/// <summary>
/// An operator that holds positions and gives each at most once, whatever its element. It can change places with a
/// <c>Map</c>, and then holds that map's plain inputs instead of a thunk for each.
/// </summary>
internal abstract class Rearrangement
{
    /// <inheritdoc cref="Node{T}.Rearrange"/>
    public abstract Node<T> Apply<T>(Node<T> source, bool staysOpen);
}
