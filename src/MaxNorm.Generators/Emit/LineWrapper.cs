namespace MaxNorm.Generators.Emit;

/// <summary>Breaks a line that is too long, as one is whenever the user's names or offsets make it so.</summary>
internal static class LineWrapper
{
    public static List<string> Wrap(string line, int width)
    {
        if (line.Length <= width || line.TrimStart().StartsWith("#", StringComparison.Ordinal)) return [line];

        string text = line.TrimStart(), indent = line[..^text.Length];
        bool isComment = text.StartsWith("//", StringComparison.Ordinal);
        string continuation = indent + (!isComment ? "    " : text.StartsWith("///", StringComparison.Ordinal) ? "/// " : "//           ");
        List<string> lines = [];
        while (line.Length > width && (isComment ? CommentBreak(line, width) : CodeBreak(line, width)) is var at && at > continuation.Length)
        {
            lines.Add(line[..at].TrimEnd());
            line = continuation + line[at..].TrimStart();
        }

        return [.. lines, line];
    }

    private static int CommentBreak(string line, int width)
    {
        int at = line.LastIndexOf(' ', width);
        while (at > 0 && line[at - 1] == ',' && line.LastIndexOf('(', at) > line.LastIndexOf(')', at)) at = line.LastIndexOf(' ', at - 1);
        return at;
    }

    /// <summary>The best place that fits: before a whole list of parameters, else after the outermost comma, else at the outermost space.</summary>
    private static int CodeBreak(string line, int width)
    {
        int best = 0, bestRank = int.MaxValue, depth = 0, start = line.Length - line.TrimStart().Length;
        bool inString = false;
        for (int at = start; at < width; at++)
        {
            char letter = line[at];
            if (inString && letter == '\\') at++;
            else if (letter == '"') inString = !inString;
            if (inString) continue;
            if (letter == '/' && line[at + 1] == '/') break;

            depth += letter is '(' or '[' or '{' ? 1 : letter is ')' or ']' or '}' ? -1 : 0;
            bool opensList = letter == '(' && depth == 1 && line[at + 1] != ')' && char.IsLetterOrDigit(line[Math.Max(0, at - 1)]) && bestRank > 0;
            bool endsItem = letter == ',' && line.LastIndexOf('<', at) <= line.LastIndexOf('>', at);
            int rank = opensList ? 0 : endsItem ? 2 + depth : letter == ' ' ? 100 + depth : int.MaxValue;
            if (rank <= bestRank && rank != int.MaxValue) (best, bestRank) = (at + 1, rank);
        }

        return best;
    }
}
