namespace OrderService;

/// <summary>A 400 that names the line of the file on which a bad row starts.</summary>
public sealed class BadRowException(int line, string problem) : BadHttpRequestException($"Line {line}: {problem}");
