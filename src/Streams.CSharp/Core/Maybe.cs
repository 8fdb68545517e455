using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Streams;

/// <summary>A value or nothing. <c>Some(null)</c> is a value, and the default is nothing.</summary>
[JsonConverter(typeof(MaybeJsonConverter))]
public readonly struct Maybe<T> : IEquatable<Maybe<T>>, IUntypedMaybe, IJsonMaybe
{
    private readonly T value;

    internal Maybe(T value) => (this.value, HasValue) = (value, true);

    /// <summary>Whether there is a value.</summary>
    public bool HasValue { get; }

    /// <summary>The value.</summary>
    /// <exception cref="NoSuchElementException">There is none.</exception>
    public T Value => HasValue
        ? value
        : throw new NoSuchElementException("This Maybe has no value. Check HasValue, or use OrElse.");

    object? IUntypedMaybe.Value => value;

    JsonConverter IJsonMaybe.CreateConverter() => new MaybeJsonConverter<T>();

    /// <summary>Whether both are empty or hold equal values.</summary>
    public static bool operator ==(Maybe<T> left, Maybe<T> right) => left.Equals(right);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(Maybe<T> left, Maybe<T> right) => !left.Equals(right);

    /// <summary>Gives the value, if there is one.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value)
    {
        value = this.value;
        return HasValue;
    }

    /// <summary>The value, or else <paramref name="fallback"/>.</summary>
    public T OrElse(T fallback) => HasValue ? value : fallback;

    /// <summary>The value, or else the result of <paramref name="fallback"/>, which runs only then.</summary>
    public T OrElse([AllowNull] Func<T> fallback)
    {
        fallback = Fallback.Checked(fallback);
        return HasValue ? value : fallback();
    }

    /// <summary>The value, or else the type's default.</summary>
    public T? OrDefault() => value;

    /// <summary>Applies a function to the value, if there is one.</summary>
    public Maybe<TResult> Map<TResult>(Func<T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return HasValue ? new(selector(value)) : default;
    }

    /// <summary>The result of a function of the value, if there is one.</summary>
    public Maybe<TResult> FlatMap<TResult>(Func<T, Maybe<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return HasValue ? selector(value) : default;
    }

    /// <summary>The value, if there is one and it passes a test.</summary>
    public Maybe<T> Filter(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return HasValue && predicate(value) ? this : default;
    }

    /// <summary>The result of <paramref name="some"/> for the value, or of <paramref name="none"/> if there is none.</summary>
    public TResult Match<TResult>(Func<T, TResult> some, Func<TResult> none)
    {
        ArgumentNullException.ThrowIfNull(some);
        ArgumentNullException.ThrowIfNull(none);
        return HasValue ? some(value) : none();
    }

    /// <summary>Runs <paramref name="some"/> on the value, or <paramref name="none"/> if there is none.</summary>
    public void Match(Action<T> some, Action none)
    {
        ArgumentNullException.ThrowIfNull(some);
        ArgumentNullException.ThrowIfNull(none);
        if (HasValue)
        {
            some(value);
        }
        else
        {
            none();
        }
    }

    /// <inheritdoc/>
    public bool Equals(Maybe<T> other) => HasValue == other.HasValue && EqualityComparer<T>.Default.Equals(value, other.value);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Maybe<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(HasValue, value);

    /// <summary><c>Some(value)</c> or <c>None</c>.</summary>
    public override string ToString() => HasValue ? $"Some({Display.Plain(value)})" : "None";
}

/// <summary>Makes <see cref="Maybe{T}"/> values.</summary>
public static class Maybe
{
    /// <summary>A value, which may be null.</summary>
    public static Maybe<T> Some<T>(T value) => new(value);

    /// <summary>No value.</summary>
    public static Maybe<T> None<T>() => default;
}
