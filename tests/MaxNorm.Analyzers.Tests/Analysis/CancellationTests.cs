using MaxNorm.Generators.Analysis;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Analyzers.Tests;

/// <summary>The compiler's driver stops between actions whatever they do, so these call the checks themselves.</summary>
public sealed class CancellationTests : IDisposable
{
    private readonly CancellationTokenSource cancellation = new();

    public void Dispose() => cancellation.Dispose();

    [Theory]
    [InlineData("_ = new int[1];")]
    [InlineData("gray[0]++;")]
    public void ACheckStopsInTheMiddleOfAMethod(string statement)
    {
        var (cost, _) = Read($"{{ {statement} {statement} return 0; }}");
        int reports = 0;
        var reporter = new Reporter(_ =>
        {
            reports++;
            cancellation.Cancel();
        });

        Assert.Throws<OperationCanceledException>(() =>
        {
            PurityChecks.Run(cost, reporter);
            AllocationChecks.Run(cost, reporter);
        });
        Assert.Equal(1, reports);
    }

    [Fact]
    public void TheEvaluatorStops()
    {
        var (cost, graph) = Read("=> differ ? 1 : 0;");
        cancellation.Cancel();

        Assert.Throws<OperationCanceledException>(() => TableEvaluator.Evaluate(cost, graph));
    }

    private (CostMethod Cost, ControlFlowGraph Graph) Read(string body)
    {
        var compilation = Compilations.CreateWithoutSolvers(LabelerTest.Labeler("[Pairwise] int M(Cell p, Cell q, bool differ) " + body));
        var semantics = compilation.GetSemanticModel(compilation.SyntaxTrees.First());
        var method = semantics.SyntaxTree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().Single();
        var operation = (IMethodBodyOperation)semantics.GetOperation(method)!;
        var cost = new CostMethod((IMethodSymbol)semantics.GetDeclaredSymbol(method)!, Role.Pairwise, CostForm.Differ, [.. operation.Descendants()], cancellation.Token);
        return (cost, ControlFlowGraph.Create(operation));
    }
}
