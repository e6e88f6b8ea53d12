namespace MaxNorm.Analyzers.Tests;

public class AnswerTests
{
    private const string Attracting = "[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? 256 - Math.Abs(g[p] - g[q]) : 0;";

    [Theory]
    [InlineData(Attracting)]
    [InlineData(Attracting + "[Mask] bool Lit(Cell p) => g[p] > 9; [Pairwise(2, 0)] static ReadOnlySpan<int> Far => [0, 1, 1, 0];")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> M => [0, 1, 2, 3];")]
    [InlineData("[Pairwise] PairTable<float> M(Cell p, Cell q) => new(0, Math.Abs(f[p]), g[q], 0);")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool a, bool b) => a == b ? -g[p] : a ? 1 : g[q];")]
    [InlineData("[Pairwise] private partial int M(Cell p, Cell q, bool differ); private partial int M(Cell p, Cell q, bool differ) => differ ? 1 : 0;")]
    public Task TermsThatOnlyAttractAreReported(string members) =>
        CheckAnswer(Costs.Labeler(members).Replace("class Labeler", "class {|MXN116:Labeler|}", StringComparison.Ordinal));

    [Theory]
    [InlineData(Attracting + "[Seed] bool? Sure(Cell p) => null;")]
    [InlineData(Attracting + "[Unary] int Data(Cell p, bool label) => label ? g[p] : 9;")]
    [InlineData(Attracting + "[Unary] int {|MXN202:Data|}(Cell p, bool label) => label ? g[p] : 0;")]
    [InlineData(Attracting + "[Pairwise(2, 0)] static ReadOnlySpan<int> Far => [1, 0, 0, 1];")]
    [InlineData(Attracting + "void Pin() => ToProblem(default).Pin(0, true);")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? n[p] : 0;")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? 254 - g[p] : 0;")]
    [InlineData("[Pairwise] protected virtual int M(Cell p, Cell q, bool differ) => differ ? 1 : 0;")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> M => [1, 2, 2, 0];")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> {|MXN104:M|} => [1, 1, 1, 1];")]
    public Task AnythingThatMayAskForTrueIsEnough(string members) => CheckAnswer(Costs.Labeler(members));

    [Fact]
    public async Task AConstantTableIsReportedExactlyIfItsSolverAnswersAllFalse()
    {
        var tables = Enumerable.Range(0, 81).Select(digits => new[] { digits / 27, digits / 9 % 3, digits / 3 % 3, digits % 3 })
            .Where(table => table.Distinct().Count() > 1).ToList();
        var compilation = Compilations.CreateWithoutSolvers(string.Join('\n', tables.Select((table, number) =>
            $"[GridLabeler(Neighborhood.Four)] partial class L{number} {{ [Pairwise] static ReadOnlySpan<int> M => [{string.Join(", ", table)}]; }}")));

        var reported = (await compilation.AnalyzeWithAnswers()).Where(found => found.Id == "MXN116")
            .Select(found => found.Location.GetLineSpan().StartLinePosition.Line);

        Assert.Equal(Enumerable.Range(0, tables.Count).Where(number => IsAllFalse(tables[number])), reported.Order());
    }

    private static bool IsAllFalse(int[] table)
    {
        var problem = new LabelingProblem<int>(2);
        problem.AddPairwise(0, 1, table[0], table[1], table[2], table[3]);
        bool[] labels = new bool[2];
        IncrementalSolver.Solve(problem, labels);
        return !labels.Contains(true);
    }

    private static Task CheckAnswer(string source) =>
        new LabelerTest(source) { Analyzers = Compilations.AllAnalyzers, DisabledDiagnostics = { "MXN203" } }.RunAsync();
}
