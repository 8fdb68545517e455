using System.Text;

namespace Tour;

internal static class Words
{
    /// <summary>The runs of letters, in lower case.</summary>
    public static IEnumerable<string> Of(string line)
    {
        // An accent that was saved apart from its letter would otherwise end the word. The space ends the last one.
        var text = line.Normalize() + " ";
        var (start, end) = (0, 0);
        foreach (var rune in text.EnumerateRunes())
        {
            if (!Rune.IsLetter(rune))
            {
                if (end > start)
                {
                    yield return text[start..end].ToLowerInvariant();
                }

                start = end + rune.Utf16SequenceLength;
            }

            end += rune.Utf16SequenceLength;
        }
    }
}
