using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using MaxNorm.Engines.Graphs;

namespace MaxNorm;

/// <summary>
/// The fast solver for any graph, after Malmberg and Falcão (2023): it keeps one labeling and repairs it for each level.
/// It takes close to linear time in practice.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in a required parameter.")]
public static class IncrementalSolver
{
    /// <summary>Finds the labeling whose largest term cost is smallest.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="problem">The problem, which is not changed.</param>
    /// <param name="labels">Gets a label for each vertex, and is untouched if the solve fails.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <returns>The largest term cost, and the first term that has it.</returns>
    /// <exception cref="ArgumentException">The labels have the wrong length.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static LabelingResult<T> Solve<T>(
        LabelingProblem<T> problem, Span<bool> labels, CancellationToken cancellation = default)
        where T : unmanaged, INumber<T> => Solve(problem, labels, null, cancellation);

    /// <summary>Finds the labeling whose largest term cost is smallest, and reports progress.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="problem">The problem, which is not changed.</param>
    /// <param name="labels">Gets a label for each vertex, and is untouched if the solve fails.</param>
    /// <param name="progress">Is told the share done, rising from 0 to 1, on the solving thread.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <returns>The largest term cost, and the first term that has it.</returns>
    /// <exception cref="ArgumentException">The labels have the wrong length.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static LabelingResult<T> Solve<T>(
        LabelingProblem<T> problem, Span<bool> labels, IProgress<double>? progress, CancellationToken cancellation = default)
        where T : unmanaged, INumber<T> => new SolveMonitor(progress, cancellation).Run(FindLabels, problem, labels);

    internal static bool[] FindLabels<T>(LabelingProblem<T> problem, SolveMonitor monitor)
        where T : unmanaged, INumber<T>
    {
        var remaining = new RemainingLabelings(problem.VertexCount, problem.Terms.Count, monitor);
        for (int vertex = 0; vertex < problem.Pins.Length; vertex++)
        {
            monitor.Cancellation.ThrowIfCancellationRequested();
            if (problem.Pins[vertex] is bool label)
                remaining.Prefer(vertex, label);
        }

        var levels = new LevelSchedule<T>(problem.Terms, remaining, monitor);
        monitor.Plan((long)levels.Count + problem.VertexCount);
        levels.ForbidByFallingCost();

        // Several labelings may be left. The answer makes each vertex in turn false if it can.
        bool[] labels = new bool[problem.VertexCount];
        for (int vertex = 0; vertex < labels.Length; vertex++)
        {
            labels[vertex] = !remaining.Prefer(vertex, false);
            monitor.Advance(1);
        }

        return labels;
    }
}
