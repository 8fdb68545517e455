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
        return JoinSink<T>.Run(Node.Of(source).Bounded(), new(separator)).Finish();
    }

    private sealed class JoinSink<T>(Joiner joiner) : Terminal<T, Joiner>(joiner)
    {
        public static Joiner Run(Node<T> source, Joiner joiner) =>
            TryCompiled(source, typeof(JoinSink<T>), null, ref joiner) ? joiner : new JoinSink<T>(joiner).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref Joiner joiner, T element)
        {
            joiner.Add(element);
            return true;
        }

        public override bool Accept(T element) => Step(ref State, element);
    }

    private struct Joiner(string separator)
    {
        private const int FirstRoom = 256, LongestNumber = 32;

        private Pooled<char> text = new(FirstRoom);
        private bool hasStarted;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add<T>(T element)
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
        private bool TryAppendNumber<T>(T element)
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
