using System.Collections;
using System.Reflection;

namespace Streams.Laws;

/// <summary>
/// Compares the elements of two traversals, which are different objects. They are alike if they are equal, or if their parts are
/// alike: the items of a sequence, the value of a thunk, or else the fields.
/// </summary>
internal static class Likeness
{
    // The limits end the comparison of cycles and of endless streams.
    private const int MostParts = 1000;
    private const int MostPositions = 100;

    public static bool Same<T>(T left, T right)
    {
        Queue<(object? Left, object? Right)> pairs = new([(left, right)]);
        for (var compared = 0; compared < MostParts && pairs.TryDequeue(out var pair); compared++)
        {
            if (Equals(pair.Left, pair.Right))
            {
                continue;
            }

            if (!HaveLikeParts(pair.Left, pair.Right))
            {
                return false;
            }

            var (ours, theirs) = (PartsOf(pair.Left!), PartsOf(pair.Right!));
            if (ours.Count != theirs.Count)
            {
                return false;
            }

            ours.AsStream().Zip(theirs).ForEach(pairs.Enqueue);
        }

        return true;
    }

    /// <summary>Says how two outcomes differ, even if they print alike.</summary>
    public static string Contrast(string actual, string expected) => actual == expected
        ? $"a {actual} that differs inside from the one expected. If that is allowed, say what counts as equal in the argument 'same'"
        : $"{actual} and should be {expected}";

    private static bool HaveLikeParts(object? left, object? right)
    {
        if (left is null or string or Enum or MemberInfo || right is null or string || left.GetType().IsPrimitive)
        {
            return false;
        }

        return (left is IEnumerable && right is IEnumerable) || left.GetType() == right.GetType();
    }

    private static List<object?> PartsOf(object value) => value switch
    {
        IStream stream => ItemsOf(stream.Cast<object?>().Delayed().Take(MostPositions).Map(static thunk => Outcome(() => thunk.Value))),
        IEnumerable sequence => ItemsOf(Enumerable.Cast<object?>(sequence).Take(MostParts)),
        Delegate function => [function.Method],
        Exception error => [error.Message],
        _ when IsDelayed(value.GetType()) => [Outcome(() => ValueOf(value))],
        _ => [.. FieldsOf(value.GetType()).Select(field => field.GetValue(value))],
    };

    private static List<object?> ItemsOf(IEnumerable<object?> sequence)
    {
        List<object?> items = [];
        var ending = Outcome(() =>
        {
            items.AddRange(sequence);
            return null;
        });
        items.Add(ending);
        return items;
    }

    /// <summary>Failures are alike if they have the same type.</summary>
    private static object? Outcome(Func<object?> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception error)
        {
            return error.GetType();
        }
    }

    private static bool IsDelayed(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() is var open && (open == typeof(Thunk<>) || open == typeof(Lazy<>));

    private static object? ValueOf(object delayed) =>
        delayed.GetType().GetProperty(nameof(Lazy<>.Value))!.GetValue(delayed, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static IEnumerable<FieldInfo> FieldsOf(Type type)
    {
        const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        return type.GetFields(Own).Concat(type.BaseType is { } parent ? FieldsOf(parent) : []);
    }
}
