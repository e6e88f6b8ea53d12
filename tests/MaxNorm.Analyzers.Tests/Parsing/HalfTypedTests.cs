using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MaxNorm.Analyzers.Tests;

public class HalfTypedTests
{
    private const string Complete = """
        [GridLabeler(Neighborhood.Six, Wrap = Axes.Z, Width = 2, Height = 2, Depth = 2)]
        partial record A<T>(int[] Gray)
        {
            [Unary] UnaryTable<float> Data(in Cell p) { return new(Gray.Sum(g => g + 1), 0); }
            [Pairwise(2, 0)] static ReadOnlySpan<float> Far => [0, 1, float.MaxValue, 0];
            [Pairwise] float Cut(Cell p, Cell q, bool a, bool b) => (a, b) switch { (true, _) => p.X++, _ => 1 };
            [Seed] bool? Sure(Cell p) => null;
        }
        """;

    [Fact]
    public async Task WithAnyTokenMissingThereIsASolverOrAReasonAndNoCrash()
    {
        var tokens = SyntaxFactory.ParseTokens(Complete).Select(token => token.Span).ToList();
        var sources = tokens.Select(token => Complete.Remove(token.Start, token.Length)).Concat(tokens.Select(token => Complete[..token.Start]));

        foreach (string source in sources)
        {
            var compilation = Compilations.Create(source);
            var diagnostics = await compilation.AnalyzeWithAdvice();

            Assert.All(diagnostics, diagnostic => Assert.True(diagnostic.Id is not ("AD0001" or "MXN023"), $"{diagnostic}\n{source}"));
            bool hasReason = diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error && diagnostic.Id != "MXN004");
            Assert.True((hasReason ? 1 : 0) + (compilation.HasSolver() ? 1 : 0) == (DeclaresLabeler(compilation) ? 1 : 0), source);
        }
    }

    private static bool DeclaresLabeler(Compilation compilation) =>
        compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type)
            .Any(type => type.GetAttributes().Any(attribute => attribute.AttributeClass?.ToDisplayString() == typeof(GridLabelerAttribute).FullName));
}
