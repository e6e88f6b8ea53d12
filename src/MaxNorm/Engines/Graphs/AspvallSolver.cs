using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using MaxNorm.Common;
using MaxNorm.Engines.Graphs;
using MaxNorm.Problems;

namespace MaxNorm;

/// <summary>
/// The reference solver, after Malmberg and Ciesielski (2020): a fresh linear-time 2-SAT test for every level.
/// It takes quadratic time, so beyond a few thousand terms use <see cref="IncrementalSolver"/>, which gives the same labels.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in a required parameter.")]
public static class AspvallSolver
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

    private static bool[] FindLabels<T>(LabelingProblem<T> problem, SolveMonitor monitor)
        where T : unmanaged, INumber<T>
    {
        var formula = new AspvallTwoSat(problem.VertexCount);
        for (int vertex = 0; vertex < problem.Pins.Length; vertex++)
        {
            monitor.Cancellation.ThrowIfCancellationRequested();
            if (problem.Pins[vertex] is bool label)
                formula.AddClause(new Literal(vertex, label), new Literal(vertex, label));
        }

        var levels = QueueLevels(problem.Terms, monitor.Cancellation);
        monitor.Plan((long)levels.Count + problem.VertexCount);
        while (levels.TryDequeue(out T cost, out var priority))
        {
            ForbidIfPossible(formula, problem.Terms[priority.Term], cost, monitor.Cancellation);
            monitor.Advance(1);
        }

        bool[] labels = new bool[problem.VertexCount];
        for (int vertex = 0; vertex < labels.Length; vertex++)
        {
            var isFalse = new Literal(vertex, false);
            labels[vertex] = !formula.TryAddClause(isFalse, isFalse, monitor.Cancellation);
            monitor.Advance(1);
        }

        return labels;
    }

    /// <summary>Queues every level except each term's cheapest, by falling cost and then in term order.</summary>
    private static PriorityQueue<T, (ulong Rank, int Term)> QueueLevels<T>(TermList<T> terms, CancellationToken cancellation)
        where T : unmanaged, INumber<T>
    {
        var levels = new PriorityQueue<T, (ulong, int)>();
        var seen = new List<T>();
        for (int index = 0; index < terms.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            TermTable<T> term = terms[index];
            seen.Clear();
            foreach (int entry in term.Entries)
            {
                T cost = term[entry];
                if (cost > term.Cheapest && !seen.Contains(cost))
                    levels.Enqueue(cost, (~CostKey.Of(cost), index));

                seen.Add(cost);
            }
        }

        return levels;
    }

    private static void ForbidIfPossible<T>(AspvallTwoSat formula, in TermTable<T> term, T cost, CancellationToken cancellation)
        where T : unmanaged, INumber<T>
    {
        // Each entry of the level takes one clause. The cheapest entry is in no level here, which leaves at most three.
        Span<(Literal, Literal)> clauses = stackalloc (Literal, Literal)[3];
        int count = 0;
        foreach (int entry in term.Entries)
        {
            if (term[entry] == cost)
                clauses[count++] = term.ClauseAgainst(entry);
        }

        formula.TryAddClauses(clauses[..count], cancellation);
    }
}
