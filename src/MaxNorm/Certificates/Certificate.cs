using System.Numerics;
using MaxNorm.Certificates;

namespace MaxNorm;

/// <summary>Checks labelings, wherever they came from.</summary>
public static class Certificate
{
    /// <summary>
    /// Tells whether a labeling is optimal, and why. It takes one linear-time 2-SAT test, which shares no logic with
    /// <see cref="IncrementalSolver"/> or with generated code.
    /// </summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="problem">The problem.</param>
    /// <param name="labels">Any labeling of it.</param>
    /// <param name="cancellation">Stops the check.</param>
    /// <returns>The verdict and its evidence.</returns>
    /// <exception cref="ArgumentException">The labels have the wrong length.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Certificate<T> For<T>(
        LabelingProblem<T> problem, ReadOnlySpan<bool> labels, CancellationToken cancellation = default)
        where T : unmanaged, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        problem.CheckLength(labels);
        cancellation.ThrowIfCancellationRequested();

        T cost = problem.ResultOf(labels, cancellation).Cost;
        for (int vertex = 0; vertex < problem.Pins.Length; vertex++)
        {
            if (problem.Pins[vertex] == !labels[vertex])
                return new Certificate<T>(Verdict.BreaksPin, cost) { BrokenPin = new Literal(vertex, !labels[vertex]) };
        }

        if (problem.Terms.Count == 0)
            return new Certificate<T>(Verdict.Optimal, cost);

        var better = new BelowCostFormula<T>(problem, cost, cancellation);
        if (better.Solve() is not { } betterLabels)
            return new Certificate<T>(Verdict.Optimal, cost) { Chain = better.Refute() };

        T betterCost = problem.ResultOf(betterLabels, cancellation).Cost;
        return new Certificate<T>(Verdict.Improvable, cost) { BetterLabels = betterLabels, BetterCost = betterCost };
    }
}
