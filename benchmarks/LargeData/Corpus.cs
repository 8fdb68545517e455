using Streams;

namespace LargeData;

/// <summary>A kind of generated line. Each number gives a different line, and counting up gives them in no order.</summary>
internal sealed record Corpus(string Name, Func<ulong, string> Line)
{
    private static readonly string[] Sections = ["articles", "archive/2024", "archive/2025", "café", "каталог", "商品", "～", "😀"];

    /// <summary>16 to 31 ASCII characters, which differ from the first.</summary>
    public static Corpus Keys { get; } = new("keys", hash => $"{hash:x16}{"-abcdefghijklmno".AsSpan(0, (int)(hash % 16))}");

    /// <summary>Addresses with long common beginnings, over half of them not ASCII.</summary>
    public static Corpus Urls { get; } = new("URLs", hash => $"https://www.example.org/{Sections[hash % 8]}/{hash / 8 % 100}/{hash:x}");

    public void Write(string path, long first, long count) =>
        Source.Enumerate(first).Take(count).Map(number => Line(Scramble((ulong)number))).WriteLines(path);

    // Every step can be undone, so no two numbers collide.
    private static ulong Scramble(ulong x)
    {
        x *= 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 32)) * 0x9E3779B97F4A7C15;
        return x ^ (x >> 29);
    }
}
