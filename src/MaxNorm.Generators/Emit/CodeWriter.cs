using System.Text;

namespace MaxNorm.Generators.Emit;

/// <summary>Builds indented C# with the same line ends on every platform.</summary>
internal sealed class CodeWriter
{
    /// <summary>Stands on a template's line for a part that a declaration does not need, and removes that line.</summary>
    public const string Omit = "\0";

    private const int MostColumns = 160;

    private readonly StringBuilder text = new();
    private int depth;
    private bool isAtBlockStart = true;
    private bool owesBlankLine;

    /// <summary>Writes one or more lines at the current depth.</summary>
    public void Write(string lines)
    {
        foreach (string line in lines.Split('\n'))
        {
            if (line.Contains(Omit)) continue;
            string content = line.TrimEnd();
            if (content.Length == 0) Gap();
            else LineWrapper.Wrap(content, MostColumns - (4 * depth)).ForEach(WriteLine);
        }
    }

    /// <summary>Asks for a blank line, which is dropped at either end of a block.</summary>
    public void Gap() => owesBlankLine = !isAtBlockStart;

    /// <summary>Writes lines with a blank line before them.</summary>
    public void Paragraph(string lines)
    {
        Gap();
        Write(lines);
    }

    /// <summary>Opens braces after a header; disposing the result closes them.</summary>
    public Scope Block(string? header = null)
    {
        if (header is not null) Write(header);
        WriteLine("{");
        depth++;
        return new Scope(this);
    }

    /// <summary>Opens an <c>if</c> block for the tests that are not null, or nothing if there are none.</summary>
    public Scope? If(params string?[] tests) =>
        tests.Any(test => test is not null) ? Block($"if ({string.Join(" && ", tests.OfType<string>())})") : null;

    public override string ToString() => text.ToString();

    private void WriteLine(string line)
    {
        if (owesBlankLine && line.TrimStart() != "}") text.Append('\n');
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        owesBlankLine = false;
        isAtBlockStart = line.EndsWith("{", StringComparison.Ordinal);
    }

    internal readonly struct Scope(CodeWriter writer) : IDisposable
    {
        public void Dispose()
        {
            writer.depth--;
            writer.WriteLine("}");
        }
    }
}
