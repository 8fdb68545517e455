namespace Streams.Laws;

/// <summary>What a consumer can ask of a thriter.</summary>
public enum Message
{
    /// <summary><see cref="Thriter{T}.HasNext"/>.</summary>
    HasNext,

    /// <summary><see cref="Thriter{T}.AdvanceNext"/>.</summary>
    AdvanceNext,

    /// <summary><see cref="Thriter{T}.Current"/>.</summary>
    Current,

    /// <summary><see cref="Thriter{T}.DelayedCurrent"/>. The thunk is forced after the last message.</summary>
    DelayedCurrent,
}
