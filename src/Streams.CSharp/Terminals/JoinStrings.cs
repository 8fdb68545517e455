using System.Globalization;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Joins the elements as text, in the invariant culture. A null gives no text.</summary>
    /// <remarks>Forces everything. Memory: the text. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1.5, 2).JoinStrings("; ") // 1.5; 2</code></example>
    public static string JoinStrings<T>(this IStream<T> source, string separator)
    {
        ArgumentNullException.ThrowIfNull(separator);
        return Node.Of(source).Bounded().Drain(new JoinSink<T>(separator)).Finish();
    }

    private sealed class JoinSink<T>(string separator) : Sink<T>
    {
        private const int FirstRoom = 256, LongestNumber = 32;

        private Pooled<char> text = new(FirstRoom);
        private bool hasStarted;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool Accept(T element)
        {
            if (hasStarted)
            {
                Append(separator);
            }

            hasStarted = true;
            if (!TryAppendNumber(element))
            {
                Append(element as string ?? (element is null ? "" : Display.Plain(element)));
            }

            return true;
        }

        public string Finish()
        {
            var joined = new string(text.Span);
            text.Release();
            return joined;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Append(string part)
        {
            if (part.Length == 1)
            {
                text.Add(part[0]);
            }
            else
            {
                part.CopyTo(text.Extend(part.Length));
            }
        }

        /// <summary>A built-in number is formatted in place, with no box and no string.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool TryAppendNumber(T element)
        {
            if (!(typeof(T).IsPrimitive || typeof(T) == typeof(decimal)) || element is not ISpanFormattable)
            {
                return false;
            }

            var before = text.Count;
            var fits = ((ISpanFormattable)element).TryFormat(text.Extend(LongestNumber), out var written, default, CultureInfo.InvariantCulture);
            text.Truncate(before + (fits ? written : 0));
            return fits;
        }
    }
}
