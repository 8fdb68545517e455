namespace Streams;

/// <summary>What is known of a stream's elements without running it. Claiming nothing is always right.</summary>
[Flags]
internal enum Traits : byte
{
    None = 0,

    /// <summary>Each element is a plain value once its position is reached, so an operator that holds it may as well force it.</summary>
    Ready = 1,

    /// <summary>A traversal opens no resource, so closing it early cannot harm an element that is computed later.</summary>
    InMemory = 2,

    Plain = Ready | InMemory,
}
