using MaxNorm.Generators.Analysis;
using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis.FlowAnalysis;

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
    public void TheEvaluatorAndItsBudgetsStop()
    {
        var (cost, graph) = Read("=> differ ? 1 : 0;");
        cancellation.Cancel();

        Assert.Throws<OperationCanceledException>(() => TableEvaluator.Evaluate(cost, graph));
        Assert.Throws<OperationCanceledException>(() => new Budget(cost.Cancellation).Spend());
    }

    private (MarkedMethod Cost, ControlFlowGraph Graph) Read(string body) =>
        Costs.Read(Compilations.CreateWithoutSolvers(LabelerTest.Labeler("[Pairwise] int M(Cell p, Cell q, bool differ) " + body)), cancellation.Token)
            .Single();
}
