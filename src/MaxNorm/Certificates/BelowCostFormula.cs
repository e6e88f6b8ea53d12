using System.Numerics;
using MaxNorm.Engines.TwoSat;
using MaxNorm.Problems;

namespace MaxNorm.Certificates;

/// <summary>
/// The 2-SAT formula "the pins hold and every term costs less than a bound". It remembers the reason for each clause.
/// </summary>
internal sealed class BelowCostFormula<T>
    where T : unmanaged, INumber<T>
{
    private readonly TermList<T> terms;
    private readonly CancellationToken cancellation;
    private readonly ImplicationGraph graph;
    private readonly StrongComponents components;

    // The term and entry behind each clause, as 4 × term + entry. The pins' clauses come after these.
    private readonly List<int> reasons = [];

    public BelowCostFormula(LabelingProblem<T> problem, T bound, CancellationToken cancellation)
    {
        (terms, this.cancellation) = (problem.Terms, cancellation);
        graph = new ImplicationGraph(problem.VertexCount);
        components = new StrongComponents(graph);

        for (int index = 0; index < terms.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (terms[index].Cheapest >= bound)
            {
                // No entry of this term is below the bound. That is the shortest proof, so the other clauses are dropped.
                graph.Truncate(0);
                reasons.Clear();
                ForbidEntries(index, bound);
                return;
            }

            ForbidEntries(index, bound);
        }

        for (int vertex = 0; vertex < problem.Pins.Length; vertex++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (problem.Pins[vertex] is bool label)
                graph.AddClause(Literal.Of(vertex, label), Literal.Of(vertex, label));
        }
    }

    /// <summary>A labeling below the bound, or null.</summary>
    public bool[]? Solve()
    {
        if (!components.Solve(cancellation))
            return null;

        bool[] labels = new bool[graph.VariableCount];
        components.CopySolutionTo(labels);
        return labels;
    }

    /// <summary>Why <see cref="Solve"/> found nothing.</summary>
    public Implication<T>[] Refute()
    {
        int vertex = Enumerable.Range(0, graph.VariableCount).First(components.IsContradictory);
        return [.. new ContradictionFinder(graph, cancellation).ShortCycleNear(vertex).Select(Explain)];
    }

    private void ForbidEntries(int index, T bound)
    {
        ref readonly TermTable<T> term = ref terms[index];
        foreach (int entry in term.Entries)
        {
            if (term[entry] < bound)
                continue;

            var (u, v) = term.ClauseAgainst(entry);
            graph.AddClause(u, v);
            reasons.Add((4 * index) + entry);
        }
    }

    private Implication<T> Explain(int arc)
    {
        cancellation.ThrowIfCancellationRequested();
        Literal premise = graph.Source(arc), conclusion = graph.Target(arc);
        int clause = ImplicationGraph.ClauseOf(arc);
        if (clause >= reasons.Count)
            return new Implication<T>(premise, conclusion, null, null, T.Zero);

        // Adding zero turns −0.0 into 0.0.
        var (index, entry) = Math.DivRem(reasons[clause], 4);
        return new Implication<T>(premise, conclusion, index, terms[index].Name, terms[index][entry] + T.Zero);
    }
}
