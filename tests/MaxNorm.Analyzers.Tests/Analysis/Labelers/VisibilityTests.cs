using static MaxNorm.Analyzers.Tests.Marked;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Another project may add pins to the problem of a labeler that it can see.</summary>
public class VisibilityTests
{
    private const string OneLabel = "[Seed] bool? «123? S»(Cell p) => h[p] > 0 ? true : null;" + Cut;

    private const string CutByHelper = """
        [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? Likeness(g[p], g[q]) : 0;
        static int Likeness(byte a, byte b) { int step = Math.Abs(a - b); return 256 - step; }
        """;

    [Theory]
    [InlineData(OneLabel)]
    [InlineData("[Unary] int «128? U»(Cell p, bool label) => label ? 1 - g[p] / 128 : g[p] / 128;"
        + "[Pairwise] static ReadOnlySpan<int> Smooth => [0, 9, 9, 0];")]
    [InlineData("[Seed] int? «123! S»(Cell p) => h[p] > 0 ? 1 : null;" + Cut)]
    public Task APublicLabelerOfTwoLabelsGetsSuggestions(string members) => Check("public partial class Outer {"
        + Declared("public partial class Labeler", members) + "}");

    [Theory]
    [InlineData("[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Other\")]", "")]
    [InlineData("public interface ISource { LabelingProblem<int> ToProblem(GridSize size); }", " : ISource")]
    public Task AnInternalLabelerMayBeReachedToo(string door, string bases) =>
        Check(door + Declared("partial class Labeler" + bases, OneLabel));

    [Theory]
    [InlineData("public partial class «116? Labeler»", CutByHelper)]
    [InlineData("partial class «116! Labeler»", CutByHelper)]
    [InlineData("public partial class «116! Labeler»", Cut)]
    public Task AnAllFalseAnswerThatOnlyAHelpersBlockShows(string header, string members) => Check(Declared(header, members));

    private static string Declared(string header, string members) =>
        Labeler(members).Replace("partial class Labeler", header, StringComparison.Ordinal);
}
